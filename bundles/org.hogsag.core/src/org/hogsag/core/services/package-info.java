/** Finds what plugs in. */
@NonNullByDefault
package org.hogsag.core.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
