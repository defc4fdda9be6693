/** Sections cut from a mesh, as text, JSON and HTML. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.report.cut;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
