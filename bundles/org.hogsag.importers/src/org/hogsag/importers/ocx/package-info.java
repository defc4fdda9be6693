/** Reads OCX, the Open Class 3D Exchange format, and cuts sections from it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.importers.ocx;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
