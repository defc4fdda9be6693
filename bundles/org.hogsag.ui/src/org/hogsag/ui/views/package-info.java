/** The views of results: the curve, the checks and the selected element. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.views;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
