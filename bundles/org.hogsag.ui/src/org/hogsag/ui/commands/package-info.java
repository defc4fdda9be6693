/** The handlers of Run HULS, Check Rules and Export Picture. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.commands;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
