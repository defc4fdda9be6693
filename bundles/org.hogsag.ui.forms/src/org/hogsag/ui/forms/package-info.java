/** The editor's pages for particulars, holds, limits and loading. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.ui.forms;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
