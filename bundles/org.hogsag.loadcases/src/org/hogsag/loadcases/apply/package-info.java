/** Puts a case's loads on a mesh. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.loadcases.apply;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
