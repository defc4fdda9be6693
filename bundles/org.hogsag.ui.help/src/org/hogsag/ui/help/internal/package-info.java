/** Renders the manual's Markdown, for Eclipse's help system and for a window of its own. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.ui.help.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
