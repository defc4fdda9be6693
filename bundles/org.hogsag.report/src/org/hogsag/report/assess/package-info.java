/** A hold's assessment as text, JSON, HTML and VTU. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.report.assess;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
