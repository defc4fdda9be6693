package org.hogsag.templates;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import java.util.List;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/**
 * Invents loading conditions. Each has a moment that swells smoothly towards midships; alternate
 * loading adds the saw-tooth shear force of the cargo that it moves between holds.
 */
final class Conditions {

  static final double ORE_DENSITY_T_PER_M3 = 3;

  private Conditions() {}

  static LoadingCondition add(
      Ship ship, String name, LoadingKind kind, double draughtM, double momentKNm) {
    LoadingCondition condition = ShipFactory.eINSTANCE.createLoadingCondition();
    condition.setName(name);
    condition.setKind(kind);
    condition.setDraughtM(draughtM);
    condition.setStillWaterMomentKNm(Sketch.round(momentKNm, 1000));
    ship.getLoadingConditions().add(condition);
    return condition;
  }

  /** Fills the holds evenly or, in an alternate condition, every other one. */
  static void load(Ship ship, LoadingCondition condition) {
    double lengthM = ship.getParticulars().getRuleLengthM();
    double smoothKNm = condition.getStillWaterMomentKNm();
    double movedKN = 0;
    double movedKNm = 0;
    List<Hold> holds = ship.getHolds();
    for (int i = holds.size() - 1; i >= 0; i--) {
      Hold hold = holds.get(i);
      HoldLoad load = ShipFactory.eINSTANCE.createHoldLoad();
      load.setHold(hold);
      load.setMassT(hold.getHomogeneousMassT());
      if (condition.getKind() == LoadingKind.ALTERNATE) {
        load.setMassT(hold.isEmptyInAlternate() ? 0 : hold.getAlternateMassT());
        load.setDensityTPerM3(
            hold.isEmptyInAlternate() ? null : Double.valueOf(ORE_DENSITY_T_PER_M3));
      }
      double excessKN = GRAVITY_MS2 * (load.getMassT() - hold.getHomogeneousMassT());
      double holdM = hold.getForeXM() - hold.getAftXM();
      double aftOfMidshipsM = Math.max(0, Math.min(holdM, lengthM / 2 - hold.getAftXM()));
      movedKNm += aftOfMidshipsM * (movedKN + excessKN * aftOfMidshipsM / holdM / 2);
      load.setAftShearKN(
          Sketch.round(movedKN + smoothShearKN(smoothKNm, hold.getAftXM(), lengthM), 100));
      movedKN += excessKN;
      load.setForeShearKN(
          Sketch.round(movedKN + smoothShearKN(smoothKNm, hold.getForeXM(), lengthM), 100));
      condition.getHoldLoads().add(0, load);
    }
    condition.setStillWaterMomentKNm(Sketch.round(smoothKNm + movedKNm, 1000));
  }

  /** The slope of a moment that follows the square of a sine. */
  private static double smoothShearKN(double momentKNm, double xM, double lengthM) {
    return momentKNm * Math.PI / lengthM * Math.sin(2 * Math.PI * xM / lengthM);
  }
}
