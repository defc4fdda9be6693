/** What the deck formats share: units and axes, lines and includes, numbers, and a file as read. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.fe.deck;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
