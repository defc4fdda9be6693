/** The GEF drawing of a section, to scale. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
