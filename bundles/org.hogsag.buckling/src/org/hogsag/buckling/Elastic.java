package org.hogsag.buckling;

import org.hogsag.smith.SmithSettings;

/** The constants of steel, and the arithmetic that all formulas share. */
final class Elastic {
  /** Young's modulus, N/mm2. */
  static final double E = SmithSettings.STEEL_MODULUS_MPA;

  static final double POISSON = 0.3;

  private Elastic() {}

  /** sigma_E, which a buckling factor K multiplies to give an elastic buckling stress. */
  static double referenceMPa(double thicknessMm, double sideM) {
    return square(Math.PI * thicknessMm / (1000 * sideM)) * E / (12 * (1 - square(POISSON)));
  }

  static double square(double x) {
    return x * x;
  }

  static double cube(double x) {
    return x * x * x;
  }
}
