/** Errors, progress and safe file writing. Exporters use this package. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.core;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
