package org.hogsag.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.Contents;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.HullForm;
import org.hogsag.model.ship.HullStation;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankLoad;
import org.hogsag.model.ship.Weight;

/** Checks what a balance needs: the hull form, the weights, the tanks and their contents. */
final class WeightChecks {
  private static final double LARGEST_OFFSET_M = 100;

  private WeightChecks() {}

  static void check(Ship ship, Problems problems) {
    if (ship.getHullForm() != null) {
      check(ship.getHullForm(), problems);
    }
    for (Weight weight : ship.getWeights()) {
      checkExtent(weight, weight.getAftXM(), weight.getForeXM(), weight.getCentreXM(), problems);
    }
    for (Tank tank : ship.getTanks()) {
      checkExtent(tank, tank.getAftXM(), tank.getForeXM(), tank.getCentreXM(), problems);
      Double bottomM3 = tank.getDoubleBottomVolumeM3();
      if (bottomM3 != null && bottomM3 > tank.getVolumeM3()) {
        problems.error(
            tank,
            Literals.TANK__DOUBLE_BOTTOM_VOLUME_M3,
            "its part in the double bottom is more than its own %s m3",
            tank.getVolumeM3());
      }
    }
    ship.getLoadingConditions().forEach(condition -> check(condition, problems));
  }

  private static void check(HullForm form, Problems problems) {
    if (form.getStations().size() == 1) {
      problems.error(form, null, "it needs two stations or more");
    }
    double previousM = Double.NEGATIVE_INFINITY;
    for (HullStation station : form.getStations()) {
      List<Double> heightsM = station.getHeightsM();
      List<Double> breadthsM = station.getHalfBreadthsM();
      if (station.getXM() <= previousM) {
        problems.error(station, null, "stations run from aft to fore, each x once");
      } else if (heightsM.isEmpty() || heightsM.size() != breadthsM.size()) {
        problems.error(station, null, "it needs heights, and one half-breadth for each");
      } else if (!heightsM.equals(heightsM.stream().sorted().toList())) {
        problems.error(station, Literals.HULL_STATION__HEIGHTS_M, "its heights must rise");
      } else if (!heightsM.stream().allMatch(zM -> Math.abs(zM) <= LARGEST_OFFSET_M)
          || !breadthsM.stream().allMatch(yM -> yM >= 0 && yM <= LARGEST_OFFSET_M)) {
        problems.error(
            station,
            null,
            "an offset is beyond %s m, or a half-breadth is negative; check its units",
            LARGEST_OFFSET_M);
      }
      previousM = station.getXM();
    }
  }

  private static void checkExtent(
      EObject part, double aftM, double foreM, @Nullable Double centreM, Problems problems) {
    if (foreM <= aftM) {
      problems.error(
          part, null, "its fore end, %s m, is not forward of its aft end, %s m", foreM, aftM);
    } else if (centreM != null && (centreM <= aftM || centreM >= foreM)) {
      problems.error(
          part, null, "its centre, %s m, is not between %s m and %s m", centreM, aftM, foreM);
    }
  }

  private static void check(LoadingCondition condition, Problems problems) {
    if (Double.isNaN(condition.getDraughtM())
        && condition.getHoldLoads().isEmpty()
        && condition.getTankLoads().isEmpty()) {
      problems.error(
          condition,
          Literals.LOADING_CONDITION__DRAUGHT_M,
          "the draught is missing; type it, or load holds and tanks to have it worked out");
    }
    for (HoldLoad load : condition.getHoldLoads()) {
      boolean filled = load.getFillingPercent() != null;
      if (filled != Double.isNaN(load.getMassT())) {
        problems.error(load, Literals.HOLD_LOAD__MASS_T, massOrFilling(filled));
      } else if (filled && load.getDensityTPerM3() == null) {
        problems.error(load, Literals.HOLD_LOAD__DENSITY_TPER_M3, "a filling needs a density");
      }
    }
    Set<Tank> loaded = new HashSet<>();
    for (TankLoad load : condition.getTankLoads()) {
      Tank tank = load.getTank();
      boolean filled = load.getFillingPercent() != null;
      if (tank == null) {
        problems.error(load, Literals.TANK_LOAD__TANK, "its tank is missing");
      } else if (!loaded.add(tank)) {
        problems.error(load, Literals.TANK_LOAD__TANK, "%s is loaded twice", tank);
      } else if (filled == (load.getMassT() != null)) {
        problems.error(load, Literals.TANK_LOAD__MASS_T, massOrFilling(filled));
      } else if (Contents.massT(load) > Contents.OVERFULL * Contents.capacityT(tank)) {
        problems.error(
            load,
            filled ? Literals.TANK_LOAD__FILLING_PERCENT : Literals.TANK_LOAD__MASS_T,
            "%s is overfull: it takes %s t, and is given %s t",
            tank,
            Contents.capacityT(tank),
            Contents.massT(load));
      }
    }
  }

  private static String massOrFilling(boolean both) {
    return both ? "it has a mass and a filling; keep one" : "the mass is missing, or a filling";
  }
}
