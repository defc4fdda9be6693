/**
 * Buckling capacity of plates and stiffeners, by UR S35, UR S11A Annex 2 and UR S11.
 *
 * <p>Scantlings are net of the whole corrosion addition. Compression is positive. A utilisation is
 * 1/g, where g multiplies all in-plane stresses, but not the pressure, until a limit state is
 * reached.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.hogsag.buckling;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
