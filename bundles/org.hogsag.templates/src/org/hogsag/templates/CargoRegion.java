package org.hogsag.templates;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** Holds or tanks of one length, each a whole number of frame spaces, numbered from the bow. */
record CargoRegion(Dimensions size, int holds, int framesPerHold, double frameSpacingM) {
  private static final double SHARE_OF_LENGTH = 0.815;
  private static final double FORE_END = 0.955;
  private static final double END_HOLD_VOLUME = 0.85;
  private static final double CARGO_SHARE = 0.965;

  /** Each hold gets a whole number of groups of frames, at about the wanted spacing. */
  static CargoRegion of(Dimensions size, int holds, int framesPerGroup, double wantedSpacingM) {
    double holdM = SHARE_OF_LENGTH * size.lengthM() / holds;
    int frames = framesPerGroup * (int) Math.round(holdM / wantedSpacingM / framesPerGroup);
    return new CargoRegion(size, holds, frames, Sketch.round(holdM / frames, 0.005));
  }

  double holdLengthM() {
    return framesPerHold * frameSpacingM;
  }

  double deadweightT() {
    double displacementT =
        1.04 * size.lengthM() * size.breadthM() * size.draughtM() * size.blockCoefficient();
    return Sketch.round(displacementT * (1 - 0.125 * Math.pow(285 / size.lengthM(), 0.55)), 100);
  }

  /** The cargo in a hold amidships, when the ship is loaded evenly. */
  double evenMassT() {
    return CARGO_SHARE * deadweightT() / (holds - 2 * (1 - END_HOLD_VOLUME));
  }

  /**
   * Adds the holds, given the outline of a hold's port half.
   *
   * @param stoolM3 of a lower stool; the rule's cargo surface ignores the upper one (KC 1025)
   */
  List<Hold> addHolds(Ship ship, List<Point> outline, double stoolM3) {
    double areaM2 = 0;
    for (int i = 0; i < outline.size(); i++) {
      areaM2 += outline.get(i).cross(outline.get((i + 1) % outline.size()));
    }
    List<Hold> added = new ArrayList<>();
    double foreM = Sketch.round(FORE_END * size.lengthM(), 0.1);
    for (int i = 0; i < holds; i++) {
      double share = i == 0 || i == holds - 1 ? END_HOLD_VOLUME : 1;
      Hold hold = ShipFactory.eINSTANCE.createHold();
      hold.setName(Integer.toString(i + 1));
      hold.setForeXM(Sketch.round(foreM - i * holdLengthM(), 0.001));
      hold.setAftXM(Sketch.round(foreM - (i + 1) * holdLengthM(), 0.001));
      hold.setVolumeM3(Sketch.round(share * (Math.abs(areaM2) * holdLengthM() - stoolM3), 1));
      hold.setHomogeneousMassT(Sketch.round(share * evenMassT(), 10));
      added.add(hold);
    }
    ship.getHolds().addAll(added);
    return added;
  }
}
