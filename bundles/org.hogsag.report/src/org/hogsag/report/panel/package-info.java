/** The buckling check of one panel, as text, JSON and a page. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.report.panel;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
