/** Sections and holds under a ship file in the Project Explorer. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.navigator;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
