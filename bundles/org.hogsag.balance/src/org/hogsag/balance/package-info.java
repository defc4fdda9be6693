/** Floats a ship's loading conditions, intact and flooded. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.balance;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
