/** Sensitivity, the lightest plating and gaugings in the workbench. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.design;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
