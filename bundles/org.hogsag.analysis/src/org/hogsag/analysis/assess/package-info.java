/** Solves every load case of a hold, and judges yield and buckling. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.analysis.assess;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
