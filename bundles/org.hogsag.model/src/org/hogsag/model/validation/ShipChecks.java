package org.hogsag.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.units.Physics;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.StillWaterLimits;

/** Checks that particulars, sections, holds and limits agree with each other. */
final class ShipChecks {
  private static final double ROUNDING_M = 0.001;

  /** The share by which a section may exceed the moulded breadth: plates lie outside it. */
  private static final double BREADTH_SLACK = 0.02;

  // A permissible moment in kNm is about L^2 B in m, and a shear force in kN about 8 L B. Figures
  // in tonnes are a tenth of that.
  private static final double LEAST_MOMENT_FACTOR = 0.2;
  private static final double LEAST_SHEAR_FACTOR = 1.5;

  /** The share of the rule length by which a hull may run on beyond either end of it. */
  private static final double OVERHANG = 0.1;

  /** Tropical fresh water allows about this share more than the summer draught. */
  private static final double DRAUGHT_SLACK = 0.05;

  private ShipChecks() {}

  static void check(Ship ship, Problems problems) {
    if (ship.getSections().isEmpty()) {
      problems.error(ship, null, "it has no section");
    }
    checkNames(List.copyOf(ship.getMaterials()), true, problems);
    checkNames(List.copyOf(ship.getHolds()), true, problems);
    checkNames(List.copyOf(ship.getSections()), ship.getSections().size() > 1, problems);
    ScantlingSlips.checkYields(ship, problems);
    checkNames(List.copyOf(ship.getTanks()), true, problems);
    WeightChecks.check(ship, problems);
    checkHolds(ship, problems);
    checkLimits(ship, problems);
    ship.getLoadingConditions().forEach(condition -> check(condition, problems));
    Particulars particulars = ship.getParticulars();
    if (particulars != null) {
      check(particulars, problems);
    }
    // A wrong number has been named already, and would only bring more doubts.
    if (particulars != null && problems.errorCount() == 0) {
      ship.getSections().forEach(section -> checkFit(section, particulars, problems));
      checkDeadweight(particulars, problems);
      ship.getLoadingConditions().forEach(each -> checkDraught(each, particulars, problems));
      ship.getStillWaterLimits().forEach(limits -> checkSize(limits, particulars, problems));
      ship.getStillWaterLimits().forEach(limits -> checkReach(limits, particulars, problems));
    }
  }

  private static void checkNames(List<EObject> parts, boolean needed, Problems problems) {
    Set<String> names = new HashSet<>();
    for (EObject part : parts) {
      String name = Labels.name(part);
      if (needed && (name.isBlank() || !names.add(name))) {
        problems.error(
            part, part.eClass().getEStructuralFeature("name"), "it needs a name of its own");
      }
    }
  }

  private static void check(Particulars particulars, Problems problems) {
    if (particulars.getScantlingDraughtM() > particulars.getDepthM()) {
      problems.error(
          particulars,
          Literals.PARTICULARS__SCANTLING_DRAUGHT_M,
          "the scantling draught, %s m, is more than the depth, %s m",
          particulars.getScantlingDraughtM(),
          particulars.getDepthM());
    }
    for (EAttribute draught :
        List.of(
            Literals.PARTICULARS__NORMAL_BALLAST_DRAUGHT_M,
            Literals.PARTICULARS__DEEPEST_BALLAST_DRAUGHT_M,
            Literals.PARTICULARS__HEAVY_BALLAST_DRAUGHT_M)) {
      if (particulars.eGet(draught) instanceof Double draughtM
          && draughtM > particulars.getScantlingDraughtM()) {
        problems.error(
            particulars,
            draught,
            "%s, %s m, is more than the scantling draught",
            Labels.ofValue(draught),
            draughtM);
      }
    }
  }

  /** The wave loads grow with L, B and C_B, so one typed too small flatters the ship. */
  private static void checkDeadweight(Particulars particulars, Problems problems) {
    double displacementT =
        Physics.SEA_WATER_TM3
            * particulars.getRuleLengthM()
            * particulars.getBreadthM()
            * particulars.getScantlingDraughtM()
            * particulars.getBlockCoefficient();
    Double deadweightT = particulars.getDeadweightT();
    if (deadweightT != null && deadweightT >= displacementT) {
      problems.unsafe(
          "deadweight-above-displacement",
          particulars,
          Literals.PARTICULARS__DEADWEIGHT_T,
          "the deadweight of %s t is more than the %s t that the length, breadth, scantling draught and block coefficient displace; one of them is mistyped",
          deadweightT,
          Math.rint(displacementT));
    }
  }

  private static void checkDraught(
      LoadingCondition condition, Particulars particulars, Problems problems) {
    if (condition.getCondition() != LimitCondition.FLOODED
        && condition.getDraughtM() > (1 + DRAUGHT_SLACK) * particulars.getScantlingDraughtM()) {
      problems.unsafe(
          "deeper-than-scantling-draught",
          condition,
          Literals.LOADING_CONDITION__DRAUGHT_M,
          "its draught of %s m is more than the scantling draught of %s m, for which the ship is checked",
          condition.getDraughtM(),
          particulars.getScantlingDraughtM());
    }
  }

  private static void checkFit(Section section, Particulars particulars, Problems problems) {
    checkX(section, Literals.SECTION__XM, particulars, problems);
    double halfBreadthM = 0;
    double topM = 0;
    for (Plate plate : section.getPlates()) {
      halfBreadthM =
          Math.max(halfBreadthM, Math.max(Math.abs(plate.getY1M()), Math.abs(plate.getY2M())));
      topM = Math.max(topM, Math.max(plate.getZ1M(), plate.getZ2M()));
    }
    if (2 * halfBreadthM > particulars.getBreadthM() * (1 + BREADTH_SLACK)) {
      problems.unsafe(
          "wider-than-ship",
          section,
          null,
          "it reaches %s m from the centreline, but the ship's breadth is %s m",
          halfBreadthM,
          particulars.getBreadthM());
    }
    if (!section.getPlates().isEmpty() && topM < particulars.getDepthM() * (1 - BREADTH_SLACK)) {
      problems.warning(
          "lower-than-ship",
          section,
          null,
          "its top is at %s m, but the ship's depth is %s m",
          topM,
          particulars.getDepthM());
    }
  }

  private static void checkX(
      EObject part, EAttribute x, Particulars particulars, Problems problems) {
    double lengthM = particulars.getRuleLengthM();
    if (part.eGet(x) instanceof Double xM && (xM < 0 || xM > lengthM)) {
      problems.warning(
          "outside-rule-length",
          part,
          x,
          "%s is %s m, outside the rule length of %s m",
          Labels.ofValue(x),
          xM,
          lengthM);
    }
  }

  private static void checkHolds(Ship ship, Problems problems) {
    List<Hold> holds = new ArrayList<>(ship.getHolds());
    holds.sort(Comparator.comparingDouble(Hold::getAftXM));
    for (int i = 0; i < holds.size(); i++) {
      Hold hold = holds.get(i);
      double lengthM = hold.getForeXM() - hold.getAftXM();
      if (lengthM <= 0) {
        problems.error(
            hold,
            Literals.HOLD__FORE_XM,
            "its fore end, %s m, is not forward of its aft end, %s m",
            hold.getForeXM(),
            hold.getAftXM());
      } else if (hold.getHatchLengthM() != null && hold.getHatchLengthM() > lengthM) {
        problems.error(
            hold, Literals.HOLD__HATCH_LENGTH_M, "its hatch is longer than its own %s m", lengthM);
      }
      if (i > 0 && hold.getAftXM() < holds.get(i - 1).getForeXM() - ROUNDING_M) {
        problems.error(hold, Literals.HOLD__AFT_XM, "it overlaps %s", holds.get(i - 1));
      }
      if (ship.getParticulars() != null) {
        checkX(hold, Literals.HOLD__FORE_XM, ship.getParticulars(), problems);
      }
    }
  }

  private static void checkLimits(Ship ship, Problems problems) {
    Set<LimitCondition> seen = EnumSet.noneOf(LimitCondition.class);
    for (StillWaterLimits limits : ship.getStillWaterLimits()) {
      if (!seen.add(limits.getCondition())) {
        problems.error(limits, null, "they are given twice; keep one set");
      }
      double previousM = Double.NEGATIVE_INFINITY;
      for (LimitStation station : limits.getStations()) {
        if (station.getXM() <= previousM) {
          problems.error(
              station,
              Literals.LIMIT_STATION__XM,
              "x = %s m follows x = %s m; stations run from aft to fore, each x once",
              station.getXM(),
              previousM);
        }
        previousM = station.getXM();
      }
    }
  }

  private static void checkReach(
      StillWaterLimits limits, Particulars particulars, Problems problems) {
    double lengthM = particulars.getRuleLengthM();
    limits.getStations().stream()
        .max(Comparator.comparingDouble(station -> Math.abs(station.getXM() - lengthM / 2)))
        .filter(station -> Math.abs(station.getXM() / lengthM - 0.5) > 0.5 + OVERHANG)
        .ifPresent(
            station ->
                problems.unsafe(
                    "stations-beyond-ship",
                    limits,
                    null,
                    "they reach x = %s m, well beyond the rule length of %s m; x is in metres from its aft end, not in frames or from amidships",
                    station.getXM(),
                    lengthM));
  }

  private static void checkSize(
      StillWaterLimits limits, Particulars particulars, Problems problems) {
    if (limits.getCondition() == LimitCondition.HOMOGENEOUS_FULL_LOAD) {
      return;
    }
    double momentKNm = 0;
    double shearKN = 0;
    for (LimitStation station : limits.getStations()) {
      momentKNm = Math.max(momentKNm, Objects.requireNonNullElse(station.getHoggingKNm(), 0.0));
      momentKNm = Math.max(momentKNm, -Objects.requireNonNullElse(station.getSaggingKNm(), 0.0));
      shearKN = Math.max(shearKN, Objects.requireNonNullElse(station.getPositiveShearKN(), 0.0));
      shearKN = Math.max(shearKN, -Objects.requireNonNullElse(station.getNegativeShearKN(), 0.0));
    }
    double planM2 = particulars.getRuleLengthM() * particulars.getBreadthM();
    String doubt = "the largest %s is only %s %s, which is small for this ship; check its units";
    if (momentKNm > 0 && momentKNm < LEAST_MOMENT_FACTOR * planM2 * particulars.getRuleLengthM()) {
      problems.unsafe("limits-too-small", limits, null, doubt, "moment", momentKNm, "kNm");
    }
    if (shearKN > 0 && shearKN < LEAST_SHEAR_FACTOR * planM2) {
      problems.unsafe("limits-too-small", limits, null, doubt, "shear force", shearKN, "kN");
    }
  }

  private static void check(LoadingCondition condition, Problems problems) {
    Set<Hold> loaded = new HashSet<>();
    for (HoldLoad load : condition.getHoldLoads()) {
      if (load.getHold() == null) {
        problems.error(load, Literals.HOLD_LOAD__HOLD, "its hold is missing");
      } else if (!loaded.add(load.getHold())) {
        problems.error(load, Literals.HOLD_LOAD__HOLD, "%s is loaded twice", load.getHold());
      }
    }
  }
}
