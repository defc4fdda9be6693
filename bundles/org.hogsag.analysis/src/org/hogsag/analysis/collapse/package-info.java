/** Nonlinear collapse analysis as a second opinion on Smith's method. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.analysis.collapse;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
