package org.hogsag.rulesets.csrbc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.analysis.holds.FloodedBulkhead;
import org.hogsag.analysis.holds.FloodedBulkhead.Case;
import org.hogsag.analysis.holds.Holds;
import org.hogsag.analysis.holds.Notes;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.idealisation.cells.HoldShape;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.TransverseStructure;
import org.hogsag.rules.cargo.CargoSurface;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;
import org.hogsag.rules.cargo.HoldProfile;
import org.hogsag.rules.cargo.LowerStool;
import org.hogsag.rules.holds.BulkheadLoad;

/** The fillings of one flooded hold that its bulkheads must stand. */
final class Flooding {
  private static final double HEAVY_CARGO_T_PER_M3 = 3;
  private static final double ORE_REPOSE_DEG = 35;
  private static final double GENERAL_REPOSE_DEG = 30;
  private static final double CEMENT_T_PER_M3 = 1.3;
  private static final double CEMENT_REPOSE_DEG = 25;

  /** A hold whose section's prism is this much larger than itself is not cylindrical. */
  private static final double NOT_CYLINDRICAL = 1.05;

  private static final int DENSITY_STEPS = 60;
  private static final double SAME_BULKHEAD_M = 0.5;

  private final Hold hold;
  private final HoldGeometry geometry;
  private final HoldShape shape;
  private final HoldProfile profile;
  private final Particulars particulars;
  private final Notes notes;
  private final LowerStool stool;
  private final OptionalDouble spacingM;

  /**
   * A hold that is smaller than its section's prism, as at the ship's ends, fills this much faster.
   */
  private final double narrowing;

  /** The cargo's top, by volume and angle of repose. Both bulkheads ask for the same ones. */
  private final Map<List<Double>, Double> cargoTops = new HashMap<>();

  Flooding(Hold hold, HoldGeometry geometry, Notes notes) {
    this.hold = hold;
    this.geometry = geometry;
    this.notes = notes;
    shape = geometry.shape();
    profile =
        new HoldProfile(
            geometry.lengthM(),
            shape.breadthM(),
            shape.innerBottomBreadthM(),
            shape.hopperHeightM());
    particulars = hold.getShip().getParticulars();
    TransverseStructure structure =
        Objects.requireNonNullElseGet(
            hold.getShip().getTransverseStructure(),
            ShipFactory.eINSTANCE::createTransverseStructure);
    spacingM = Holds.optional(structure.getCorrugationSpacingM());
    if (spacingM.isEmpty()) {
      notes
          .notComputed()
          .add(
              "Force on one corrugation: the ship gives no corrugationSpacingM. The force per metre of breadth is given.");
    }
    if (structure.getLowerStoolHeightM() == null) {
      notes
          .assumptions()
          .add(
              "The ship gives no lowerStoolHeightM, so the corrugations stand on the inner bottom.");
    }
    double topM = Holds.optional(structure.getLowerStoolTopWidthM()).orElse(0);
    stool =
        new LowerStool(
            Holds.optional(structure.getLowerStoolHeightM()).orElse(0),
            Holds.optional(structure.getLowerStoolBaseWidthM()).orElse(topM),
            topM);
    narrowing =
        Math.max(
            1,
            (shape.areaM2() * geometry.lengthM() - stool.volumeUnderM3(profile, fullSurface()))
                / geometry.volumeM3());
    if (narrowing > NOT_CYLINDRICAL) {
      notes
          .assumptions()
          .add(
              String.format(
                  Locale.ROOT,
                  "Hold %s has %.0f %% of the volume of a prism of its section, so its cargo stands as high as the same filling would in that prism, and is also taken up to the deck (KC 741).",
                  Labels.name(hold),
                  100 / narrowing));
    }
  }

  /** Only a bulkhead with a hold beyond it is relieved in homogeneous loading. */
  List<FloodedBulkhead> bulkheads(boolean holdAstern, boolean holdAhead) {
    double foremostXM =
        hold.getShip().getHolds().stream().mapToDouble(Hold::getAftXM).max().orElseThrow()
            - SAME_BULKHEAD_M;
    List<Case> aft = cases(FloodLevel.of(particulars, hold.getAftXM() >= foremostXM), holdAstern);
    List<Case> fore = cases(FloodLevel.of(particulars, hold.getForeXM() >= foremostXM), holdAhead);
    String name = Labels.name(hold);
    return aft.equals(fore)
        ? List.of(new FloodedBulkhead(name, "both", spacingM, aft))
        : List.of(
            new FloodedBulkhead(name, "aft", spacingM, aft),
            new FloodedBulkhead(name, "fore", spacingM, fore));
  }

  private List<Case> cases(FloodLevel level, boolean holdBeyond) {
    notes
        .formulas()
        .addAll(
            Set.of(
                HoldFormula.BULKHEAD_FLOOD_LEVEL,
                HoldFormula.BULKHEAD_FLOOD_PRESSURE,
                HoldFormula.BULKHEAD_WATER_ALONE));
    List<Case> cases =
        new ArrayList<>(
            List.of(new Case("water alone", 0, BulkheadLoad.waterAlone(level.zM(), footZM()))));
    Double homogeneousT = hold.getHomogeneousMassT();
    if (homogeneousT == null) {
      notes
          .notComputed()
          .add(
              "Flooding of hold "
                  + Labels.name(hold)
                  + " in homogeneous loading: it has no homogeneousMassT.");
    } else {
      cases.addAll(withCargo("homogeneous", homogeneousT, density -> level.zM(), holdBeyond));
    }
    Double alternateT = hold.getAlternateMassT();
    BulkNotation notation = particulars.getBulkNotation();
    if (hold.isEmptyInAlternate()
        || notation == BulkNotation.BC_B
        || notation == BulkNotation.BC_C) {
      return cases;
    }
    if (alternateT != null) {
      cases.addAll(withCargo("alternate", alternateT, level::nonHomogeneousZM, false));
    } else if (notation == BulkNotation.BC_A) {
      notes
          .notComputed()
          .add(
              "Flooding of hold "
                  + Labels.name(hold)
                  + " in alternate loading: it has no alternateMassT.");
    }
    return cases;
  }

  /** The design density, and the worst of all those at which the mass fits in the hold (KC 859). */
  private List<Case> withCargo(
      String loading, double massT, DoubleUnaryOperator floodZM, boolean relieved) {
    notes
        .formulas()
        .addAll(Set.of(HoldFormula.BULKHEAD_CARGO_MASS, HoldFormula.BULKHEAD_WORST_DENSITY));
    double least = massT / (geometry.volumeM3() + geometry.coamingVolumeM3());
    double greatest = Math.max(least, heavyDensity());
    DoubleStream steps =
        IntStream.range(0, DENSITY_STEPS)
            .mapToDouble(step -> least + (greatest - least) * step / DENSITY_STEPS);
    // The load jumps where the hold is just full, and where the flood level or the repose changes.
    DoubleStream jumps =
        DoubleStream.of(
            massT / geometry.volumeM3() * (1 + 1e-9),
            massT / geometry.volumeM3() * (1 - 1e-9),
            FloodLevel.LIGHT_CARGO_T_PER_M3,
            CEMENT_T_PER_M3,
            greatest * (1 - 1e-9),
            greatest);
    List<BulkheadLoad> loads = new ArrayList<>();
    DoubleStream.concat(jumps, steps)
        .filter(density -> density >= least && density <= greatest)
        .forEach(
            density -> {
              loads.add(load(floodZM, massT, density, reposeDeg(density), relieved));
              if (density <= CEMENT_T_PER_M3) {
                // KC 406: cement lies flatter and presses harder, and may be the severest cargo.
                loads.add(load(floodZM, massT, density, CEMENT_REPOSE_DEG, relieved));
              }
            });
    if (narrowing > NOT_CYLINDRICAL) {
      loads.addAll(upToDeck(floodZM, massT, relieved));
    }
    Map<BulkheadLoad, String> named = new LinkedHashMap<>();
    named.put(
        Collections.max(loads, Comparator.comparingDouble(BulkheadLoad::forceKNPerM)),
        "worst density");
    named.putIfAbsent(
        Collections.max(loads, Comparator.comparingDouble(BulkheadLoad::footPressureKPa)),
        "highest pressure");
    named.putIfAbsent(
        load(floodZM, massT, greatest, reposeDeg(greatest), relieved), "design density");
    return named.entrySet().stream()
        .map(entry -> new Case(loading + ", " + entry.getValue(), massT, entry.getKey()))
        .toList();
  }

  /** KC 741: a hold that is not cylindrical is filled to the deck, whatever its mass. */
  private List<BulkheadLoad> upToDeck(DoubleUnaryOperator floodZM, double massT, boolean relieved) {
    notes.formulas().add(HoldFormula.BULKHEAD_NOT_CYLINDRICAL);
    double density = Math.max(1, massT / geometry.volumeM3());
    return DoubleStream.of(
            reposeDeg(density), density <= CEMENT_T_PER_M3 ? CEMENT_REPOSE_DEG : reposeDeg(density))
        .mapToObj(
            reposeDeg ->
                new BulkheadLoad(
                    floodZM.applyAsDouble(density),
                    footZM(),
                    shape.innerBottomZM() + shape.deckHeightM(),
                    density,
                    reposeDeg,
                    relieved))
        .toList();
  }

  private double reposeDeg(double density) {
    double heavyDeg =
        Holds.optional(hold.getReposeAngleDeg())
            .orElse(heavyDensity() >= HEAVY_CARGO_T_PER_M3 ? ORE_REPOSE_DEG : GENERAL_REPOSE_DEG);
    return density >= heavyDensity() ? heavyDeg : Math.min(heavyDeg, GENERAL_REPOSE_DEG);
  }

  private BulkheadLoad load(
      DoubleUnaryOperator floodZM,
      double massT,
      double density,
      double reposeDeg,
      boolean relieved) {
    double cargoZM =
        cargoTops.computeIfAbsent(
            List.of(massT / density, reposeDeg), key -> cargoZM(massT / density, reposeDeg));
    return new BulkheadLoad(
        floodZM.applyAsDouble(density), footZM(), cargoZM, density, reposeDeg, relieved);
  }

  /** At the centreline, where a heap is highest. */
  private double cargoZM(double volumeM3, double reposeDeg) {
    CargoSurface surface =
        volumeM3 >= geometry.volumeM3()
            ? fullSurface()
            : CargoSurface.heap(
                profile, volumeM3 * narrowing, reposeDeg, stool, SmallHeap.CUT_BY_HOPPER);
    notes.formulas().add(surface.formula());
    double heightM =
        Math.min(surface.centreHeightM(), shape.deckHeightM() + geometry.coamingHeightM());
    // Rounding makes the loads of like holds equal, so that a report can show them once.
    return Math.rint((shape.innerBottomZM() + heightM) * 1e8) / 1e8;
  }

  private CargoSurface fullSurface() {
    return CargoSurface.full(
        profile, shape.topsideFootHeightM(), shape.upperAreaM2(), geometry.coamingVolumeM3());
  }

  private double heavyDensity() {
    return Holds.optional(hold.getCargoDensityTPerM3())
        .orElse(particulars.getBulkNotation() == BulkNotation.BC_C ? 1 : HEAVY_CARGO_T_PER_M3);
  }

  private double footZM() {
    return shape.innerBottomZM() + stool.heightM();
  }
}
