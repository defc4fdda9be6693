/** What the editor and the views share about a section: its live results and what is on show. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.session;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
