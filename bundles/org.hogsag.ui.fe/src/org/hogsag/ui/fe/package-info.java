/** The FE commands of the workbench: load cases, solve, cut, sweep and collapse. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.ui.fe;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
