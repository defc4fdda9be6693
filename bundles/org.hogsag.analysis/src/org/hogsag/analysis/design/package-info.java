/**
 * Design tools that run a section many times: sensitivity, lightest plating and gauged thicknesses.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.analysis.design;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
