/** What a user must know about a result. */
@NonNullByDefault
package org.hogsag.core.finding;

import org.eclipse.jdt.annotation.NonNullByDefault;
