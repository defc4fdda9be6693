/** A ship file in memory: undoable changes, saving, and changes on disk. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.document;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
