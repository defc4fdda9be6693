package org.hogsag.rules;

/** The distributions of wave loads along the length, which the rule sets share. */
final class WaveShape {
  private static final Distribution MOMENT =
      new Distribution(new double[] {0, 0.4, 0.65, 1}, new double[] {0, 1, 1, 0});
  private static final double[] SHEAR_POSITIONS = {0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1};

  private WaveShape() {}

  /** f_m. */
  static double moment(MainDimensions ship, double xM) {
    return MOMENT.at(ship.position(xM));
  }

  /** f_q, given the factors on its aft and fore plateaus. */
  static double shear(MainDimensions ship, double xM, double aft, double fore) {
    double[] values = {0, 0.92 * aft, 0.92 * aft, 0.7, 0.7, fore, fore, 0};
    return new Distribution(SHEAR_POSITIONS, values).at(ship.position(xM));
  }
}
