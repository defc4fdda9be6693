/** Text, HTML, CSV, JSON and pictures of a balance. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.report.balance;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
