/** A tiny modeler that offers its own objects to Hogsag's commands through an adapter factory. */
@NonNullByDefault(RETURN_TYPE)
package org.hogsag.example.host;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
