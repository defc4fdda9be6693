/** What the mouse does on the drawing: GEF tools and the gestures they carry out. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.tools;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
