/** What each side of a member is exposed to, and the corrosion addition that follows. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.idealisation.corrosion;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
