/** Every rule formula, with the mark that says how well it is confirmed. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.core.formula;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
