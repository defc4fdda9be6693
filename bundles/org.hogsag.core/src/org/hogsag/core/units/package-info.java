/** Physical constants, and numbers as text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.core.units;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
