/** Paints pictures with SWT: to the screen, to PNG and to a printer. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.paint;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
