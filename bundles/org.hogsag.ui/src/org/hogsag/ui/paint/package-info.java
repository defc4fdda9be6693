/** Marks in metres, painted to the screen, to PNG or to SVG through one small pen. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.paint;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
