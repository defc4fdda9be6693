/** Finds the faces of a mesh that the sea, cargo and tanks load. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.loadcases.faces;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
