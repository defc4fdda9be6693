/** The prescriptive checks of plates and longitudinals: CSR-H Pt 1 Ch 6 and Ch 8. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.rulesets.csrh.members;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
