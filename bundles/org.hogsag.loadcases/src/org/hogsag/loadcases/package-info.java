/** The role that a rule set plays in FE load cases. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.loadcases;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
