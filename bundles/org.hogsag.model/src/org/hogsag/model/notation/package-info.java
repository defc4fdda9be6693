/** Profiles and their positions as yards write them, and the profiles that are to be had. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.model.notation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
