/** Stresses on a mesh: hull girder forces from them, and VTU files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.fe.results;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
