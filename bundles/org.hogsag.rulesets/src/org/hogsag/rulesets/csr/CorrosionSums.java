package org.hogsag.rulesets.csr;

import org.hogsag.idealisation.corrosion.Exposure;
import org.hogsag.idealisation.corrosion.Exposure.Detail;
import org.hogsag.idealisation.corrosion.Exposure.Space;

/** What the corrosion tables of the Common Structural Rules share, in mm. */
public final class CorrosionSums {
  private static final double RESERVE_MM = 0.5;

  private CorrosionSums() {}

  /** The two sides, rounded up to 0.5 mm, and the reserve. */
  public static double totalMm(double sidesMm) {
    return Math.ceil(2 * sidesMm - 1e-9) / 2 + RESERVE_MM;
  }

  /** What heated fuel or cargo adds to plating between it and ballast. */
  public static double heatMm(Exposure oneSide, Exposure otherSide) {
    return heatFromMm(oneSide, otherSide) + heatFromMm(otherSide, oneSide);
  }

  /** What heated cargo adds to each face of a longitudinal in the ballast tank beside it. */
  public static double heatMm(Exposure around) {
    return around.space() == Space.BALLAST && around.has(Detail.BEHIND_HEATED_CARGO) ? 0.3 : 0;
  }

  public static double ballastMm(Exposure side) {
    return (side.has(Detail.TOP_THREE_METRES) ? 1.7 : 1.2)
        + (side.has(Detail.FACE_PLATE) ? 0.3 : 0);
  }

  public static double cargoOilMm(Exposure side) {
    if (side.has(Detail.CARGO_FLOOR)) {
      return 2.1;
    }
    if (side.has(Detail.TOP_THREE_METRES)) {
      return 1.7;
    }
    return side.has(Detail.FACE_PLATE) ? 1.4 : 1.0;
  }

  private static double heatFromMm(Exposure warm, Exposure ballast) {
    if (!warm.has(Detail.HEATED) || ballast.space() != Space.BALLAST) {
      return 0;
    }
    return switch (warm.space()) {
      case FUEL -> 0.7;
      case CARGO_OIL -> 0.5;
      default -> 0;
    };
  }
}
