package org.hogsag.rulesets.csrbc;

import org.hogsag.loadcases.waves.Hull;
import org.hogsag.rules.Distribution;
import org.hogsag.rules.MainDimensions;

/** The impact pressures on the fore body, CSR-BC Ch 4 Sec 5 [4]. */
final class Impacts {
  private static final double MILD_FLARE_DEG = 40;

  private Impacts() {}

  /** p_SL, with the least ballast draught at the fore end. */
  static double slammingKPa(MainDimensions ship, double xM, double foreDraughtM) {
    double lengthM = ship.lengthM();
    double c1 = Math.max(0, Math.min(1, 3.6 - 6.5 * Math.pow(foreDraughtM / lengthM, 0.2)));
    double c2 = Math.min(0.35 - 1e-9, 0.33 * ship.blockCoefficient() + lengthM / 2500);
    double along =
        new Distribution(new double[] {0.5, 0.5 + c2, 0.65 + c2, 1}, new double[] {0, 1, 1, 0.5})
            .at(Math.min(ship.position(xM), 1 - 2e-9));
    return c1
        * along
        * (lengthM <= 150 ? 162 * Math.sqrt(lengthM) : 1984 * (1.3 - 0.002 * lengthM));
  }

  /**
   * K, which multiplies the sea pressure in normal ballast.
   *
   * @param aboveWaterM z - T_B
   * @param flareDeg of the shell from the vertical
   */
  static double flareFactor(Hull hull, double xM, double aboveWaterM, double flareDeg) {
    double flare =
        flareDeg > MILD_FLARE_DEG ? 0.4 / (1.2 - 1.09 * Math.sin(Math.toRadians(flareDeg))) : 0.8;
    double speed = 0.2 * hull.speedKnots() + 0.6 * Math.sqrt(hull.lengthM());
    double block = hull.blockCoefficient();
    double along = 1 + 20 / block * Math.pow(xM / hull.lengthM() - 0.7, 2);
    return Math.max(
        1,
        flare
            * speed
            * speed
            * (10 + aboveWaterM)
            / (42 * hull.waveCoefficient() * (block + 0.7) * along));
  }
}
