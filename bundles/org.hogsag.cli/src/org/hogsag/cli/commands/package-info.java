/** One class for each command, and the options that they share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.cli.commands;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
