/** Physical constants, and numbers as text. */
@NonNullByDefault
package org.hogsag.core.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
