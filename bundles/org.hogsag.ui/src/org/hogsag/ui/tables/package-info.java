/** The tables of plates and longitudinals, which work like a small spreadsheet. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.tables;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
