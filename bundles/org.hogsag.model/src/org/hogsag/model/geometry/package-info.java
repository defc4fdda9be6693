/** Points and plate mid-lines in the plane of a section. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.model.geometry;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
