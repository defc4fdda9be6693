/** The ship editor, its outline, and the read-only drawing of a host's section. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
