/** The plate panels and stiffeners of a section, as member checks see them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.idealisation.panels;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
