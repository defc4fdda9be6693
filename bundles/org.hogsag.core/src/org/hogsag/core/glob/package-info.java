/** Names with wildcards, as users type them in filters. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.core.glob;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
