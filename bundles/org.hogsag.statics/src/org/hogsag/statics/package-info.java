/** Linear statics on the neutral mesh, in kN and m. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.statics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
