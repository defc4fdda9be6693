/** A sparse Cholesky solver for six unknowns a node. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.statics.sparse;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
