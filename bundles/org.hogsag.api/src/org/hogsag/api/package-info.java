/**
 * The public interface for host modelers: a mesh goes in, and a section or load cases come out,
 * with no files in between. Start at {@link org.hogsag.api.HostMesh}.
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
