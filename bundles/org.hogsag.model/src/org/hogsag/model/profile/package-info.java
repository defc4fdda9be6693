/** The cross-sections of stiffeners. A host that offers sections uses this package. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.model.profile;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
