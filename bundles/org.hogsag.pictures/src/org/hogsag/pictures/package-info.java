/** Charts and drawings to scale, described once and painted to SVG or the screen through a pen. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.pictures;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
