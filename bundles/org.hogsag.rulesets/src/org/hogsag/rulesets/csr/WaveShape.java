package org.hogsag.rulesets.csr;

import org.hogsag.rules.Distribution;
import org.hogsag.rules.MainDimensions;

/** The distributions of wave loads along the length, which the rule sets share. */
public final class WaveShape {
  private static final Distribution MOMENT =
      new Distribution(new double[] {0, 0.4, 0.65, 1}, new double[] {0, 1, 1, 0});
  private static final double[] SHEAR_POSITIONS = {0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1};

  private WaveShape() {}

  /** f_m. */
  public static double moment(MainDimensions ship, double xM) {
    return MOMENT.at(ship.position(xM));
  }

  /** f_q, given the factors on its aft and fore plateaus. */
  public static double shear(MainDimensions ship, double xM, double aft, double fore) {
    double[] values = {0, 0.92 * aft, 0.92 * aft, 0.7, 0.7, fore, fore, 0};
    return new Distribution(SHEAR_POSITIONS, values).at(ship.position(xM));
  }
}
