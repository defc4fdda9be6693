/** Checks each strake and longitudinal by a rule set's judges, and finds what it needs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.analysis.members;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
