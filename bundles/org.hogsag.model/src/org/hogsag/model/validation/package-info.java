/** Finds what is wrong with a ship, and names the member. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.model.validation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
