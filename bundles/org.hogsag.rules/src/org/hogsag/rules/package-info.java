/** What a rule set supplies, and a ship's hull girder loads by it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.rules;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
