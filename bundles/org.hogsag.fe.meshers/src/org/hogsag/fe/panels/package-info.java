/** One panel of a hull girder, shortened by nonlinear FE. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.fe.panels;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
