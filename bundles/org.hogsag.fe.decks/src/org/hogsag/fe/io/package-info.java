/** The way in to all deck formats. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.fe.io;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
