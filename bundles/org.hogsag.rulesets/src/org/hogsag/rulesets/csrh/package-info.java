/** The harmonised Common Structural Rules for bulk carriers and oil tankers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.rulesets.csrh;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
