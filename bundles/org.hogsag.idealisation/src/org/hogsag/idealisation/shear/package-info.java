/** Shear flow in a thin-walled section of many cells. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.idealisation.shear;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
