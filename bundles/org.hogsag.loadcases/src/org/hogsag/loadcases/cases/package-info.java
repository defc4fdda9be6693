/** Loading patterns, load cases, and the user's own. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.loadcases.cases;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
