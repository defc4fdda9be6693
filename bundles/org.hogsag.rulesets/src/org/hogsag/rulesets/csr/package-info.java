/** What the three Common Structural Rules have in common. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.rulesets.csr;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
