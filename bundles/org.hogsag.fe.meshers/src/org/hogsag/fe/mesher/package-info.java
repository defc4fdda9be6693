/** Shell meshes of a prismatic hull: the section's grid, its extrusion and the three-hold model. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.fe.mesher;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
