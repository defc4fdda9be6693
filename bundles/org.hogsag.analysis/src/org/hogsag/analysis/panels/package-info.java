/** Smith's method on load-end shortening curves from nonlinear FE. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.analysis.panels;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
