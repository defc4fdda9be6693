/** What is left of a section after a collision, a grounding or any other damage. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.idealisation.damage;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
