package org.hogsag.rulesets.csr;

import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Sailing;

/** The roll angle in extreme seas, which CSR-BC and CSR-H find alike from the period. */
public final class RollAngle {
  private RollAngle() {}

  /** Throws {@link InputException} for a period so long that the formula gives no angle. */
  public static double deg(Hull hull, Sailing sailing, double periodS) {
    double rollDeg =
        9000
            * (1.25 - 0.025 * periodS)
            * (hull.bilgeKeel() ? 1.0 : 1.2)
            / ((hull.breadthM() + 75) * Math.PI);
    if (!(rollDeg > 0)) {
      throw new InputException(
          "a GM of "
              + Numbers.rounded(sailing.metacentricHeightM())
              + " m and a roll radius of "
              + Numbers.rounded(sailing.rollRadiusM())
              + " m give a roll period of "
              + Math.round(periodS)
              + " s, but the rule's roll angle ends at 50 s");
    }
    return rollDeg;
  }
}
