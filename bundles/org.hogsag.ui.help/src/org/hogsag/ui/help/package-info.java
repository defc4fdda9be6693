/** Ties controls to their pages of the manual. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.ui.help;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
