/** Text, JSON and HTML of a nonlinear collapse analysis. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.report.collapse;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
