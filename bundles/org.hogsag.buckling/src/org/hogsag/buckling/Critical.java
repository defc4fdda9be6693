package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.E;
import static org.hogsag.buckling.Elastic.square;

import org.hogsag.smith.Require;

/**
 * An elastic buckling stress, and what Johnson and Ostenfeld's correction for plasticity leaves of
 * it.
 */
public record Critical(double elasticMPa, double criticalMPa) {
  static Critical of(double elasticMPa, double yieldMPa) {
    return new Critical(
        elasticMPa,
        elasticMPa <= yieldMPa / 2 ? elasticMPa : yieldMPa * (1 - yieldMPa / (4 * elasticMPa)));
  }

  /**
   * A pillar, a strut or one corrugation, UR S35 Sec 5 [3.1].
   *
   * @param fixedEnds 0, 1 or 2
   */
  public static Critical ofColumn(
      double areaMm2, double inertiaMm4, double lengthM, int fixedEnds, double yieldMPa) {
    Require.positive("The area of a column", areaMm2);
    Require.positive("The inertia of a column", inertiaMm4);
    Require.positive("The length of a column", lengthM);
    if (fixedEnds < 0 || fixedEnds > 2) {
      throw new IllegalArgumentException("A column has no " + fixedEnds + " fixed ends");
    }
    return of(
        (1 << fixedEnds) * square(Math.PI / (1000 * lengthM)) * E * inertiaMm4 / areaMm2, yieldMPa);
  }
}
