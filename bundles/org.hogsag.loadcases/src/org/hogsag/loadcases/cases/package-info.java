/** Loading patterns, and the matrix of cases with their targets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.loadcases.cases;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
