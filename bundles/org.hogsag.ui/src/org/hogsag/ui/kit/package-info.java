/** What every command and page of the other UI bundles needs. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.kit;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
