/** Draught, trim, shear and moment of a hull under its weights. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.balance.statics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
