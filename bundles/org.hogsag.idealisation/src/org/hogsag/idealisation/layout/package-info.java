/** The geometry of a whole section: plates mirrored, joined and cut at every junction and seam. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.idealisation.layout;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
