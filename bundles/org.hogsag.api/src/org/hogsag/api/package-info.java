/**
 * The public interface for host modelers, with no files in between. {@link
 * org.hogsag.api.HullGirder} gives ultimate moments and rule checks. {@link
 * org.hogsag.api.HostMesh} takes a mesh, and gives a section or load cases.
 *
 * <p>Axes are the ship's: x forward from the aft end of the rule length, y to port, z up from the
 * baseline, in metres. Input that cannot be used gives an {@link IllegalArgumentException} whose
 * message is for the user.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.api;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
