package org.hogsag.rules;

import java.util.Optional;
import org.hogsag.model.ship.Particulars;

/**
 * The waterplane and the bow's flare at the scantling draught, as UR S11A measures them.
 *
 * @param waterplaneCoefficient C_W
 * @param bowDeckAreaM2 A_DK, with {@code bowWaterplaneAreaM2} A_WL, forward of 0.8 L
 * @param bowHeightM z_f
 */
public record Waterplane(
    double waterplaneCoefficient,
    double bowDeckAreaM2,
    double bowWaterplaneAreaM2,
    double bowHeightM,
    double draughtM) {
  /** Empty unless the particulars give all of it. */
  static Optional<Waterplane> of(Particulars given) {
    if (given.getWaterplaneCoefficient() == null
        || given.getBowDeckAreaM2() == null
        || given.getBowWaterplaneAreaM2() == null
        || given.getBowHeightM() == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Waterplane(
            given.getWaterplaneCoefficient(),
            given.getBowDeckAreaM2(),
            given.getBowWaterplaneAreaM2(),
            given.getBowHeightM(),
            given.getScantlingDraughtM()));
  }
}
