/** Tables that behave like a spreadsheet. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.cells;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
