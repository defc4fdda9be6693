/** The values of members as text, for the Properties view and the tables. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.fields;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
