package org.hogsag.fe.mesher;

import java.util.Optional;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.Hold;

/** Tells where a prismatic model is wider than the ship. The ship file has no hull form. */
final class ParallelBody {
  /** As shares of the rule length: where the middle of a hold is taken to be in the ends. */
  private static final double AFT = 0.2;

  private static final double FORE = 0.85;

  /** Stools and framing take less of a prism than this leaves. */
  private static final double LEAST_FULLNESS = 0.9;

  private ParallelBody() {}

  /**
   * @param areaM2 of the model's cargo spaces
   */
  static Optional<Finding> check(Hold hold, double areaM2, boolean otherShape) {
    Double volumeM3 = hold.getVolumeM3();
    double fullness = volumeM3 == null ? 1 : volumeM3 / (areaM2 * HoldLayout.lengthM(hold));
    double share =
        hold.getShip().getParticulars() == null
            ? 0.5
            : (hold.getAftXM() + hold.getForeXM())
                / 2
                / hold.getShip().getParticulars().getRuleLengthM();
    String sign;
    if (otherShape) {
      sign = "Its section has another shape than the middle hold's";
    } else if (fullness < LEAST_FULLNESS) {
      sign = "Its volume is " + Math.round(100 * fullness) + " % of the model's";
    } else if (share < AFT || share > FORE) {
      sign = "Its middle is at " + Numbers.plain(share, 2) + " L";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        Finding.warning(
                "outside-parallel-body",
                sign
                    + ", so it seems to lie outside the parallel body. The model is prismatic, and too wide there.")
            .at("Hold " + hold.getName())
            .withRemedy("Load a mesh of the true hull form with --mesh."));
  }
}
