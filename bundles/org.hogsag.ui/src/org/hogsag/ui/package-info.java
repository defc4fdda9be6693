/** The workbench plug-in: its ids, icons and perspective. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
