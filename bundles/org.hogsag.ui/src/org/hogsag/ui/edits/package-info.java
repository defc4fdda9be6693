/** What the editor's gestures do to a section. Nothing here knows a widget. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.edits;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
