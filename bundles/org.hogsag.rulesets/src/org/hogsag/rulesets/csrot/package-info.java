/** The Common Structural Rules for Double Hull Oil Tankers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.rulesets.csrot;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
