/** UR S11A, the longitudinal strength standard for container ships (June 2015). */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.rulesets.s11a;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
