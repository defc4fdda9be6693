package org.hogsag.rulesets.csr;

import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.core.units.Physics;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.HoldContent.Kind;
import org.hogsag.loadcases.pressure.FloodedCargo;
import org.hogsag.loadcases.spaces.Assumptions;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.model.ship.Hold;

/** The design cargoes of UR S25 for each of the three holds. */
public final class Cargoes {
  private static final double HEAVY_TM3 = 3.0;
  private static final double ORE_REPOSE_DEG = 35;
  private static final double GENERAL_REPOSE_DEG = 30;

  // Stand-ins for masses that the ship file lacks. They are usual proportions, not rule values.
  private static final double USUAL_HOMOGENEOUS_TM3 = 0.85;
  private static final double USUAL_ALTERNATE_SHARE = 1.8;
  private static final double USUAL_BLOCK_SHARE = 1.25;

  private final CargoRegion region;
  private final List<Hold> holds;
  private final boolean lightOnly;
  private final Assumptions assumed;

  /**
   * @param lightOnly for BC-C, whose cargo is no denser than 1.0 t/m3
   */
  Cargoes(CargoRegion region, List<Hold> holds, boolean lightOnly, Assumptions assumed) {
    this.region = region;
    this.holds = holds;
    this.lightOnly = lightOnly;
    this.assumed = assumed;
  }

  /** Whether the cargo is dry bulk; otherwise it is liquid, and its tanks are full or empty. */
  public boolean dry() {
    return region.section().has(Room.Use.DRY_CARGO);
  }

  /** M_Full. */
  public HoldContent full(int bay) {
    return dry()
        ? filled(bay, Math.max(1.0, homogeneousT(bay) / bay(bay).volumeM3()))
        : liquid(bay);
  }

  /** Full of the real homogeneous cargo, however light (KC 571). */
  public HoldContent realHomogeneous(int bay) {
    return dry() ? filled(bay, homogeneousT(bay) / bay(bay).volumeM3()) : liquid(bay);
  }

  public HoldContent realAlternate(int bay) {
    return filled(bay, alternateT(bay) / bay(bay).volumeM3());
  }

  /** A share of M_H, as heavy cargo. */
  public HoldContent heavy(int bay, double share) {
    return heap(bay, share * homogeneousT(bay));
  }

  /** M_HD, and a share of M_H on top. */
  public HoldContent alternate(int bay, double extraShare) {
    return heap(bay, alternateT(bay) + extraShare * homogeneousT(bay));
  }

  /** M_HD + 0.1 M_H of the light cargo that just fills the hold (KC 819, 963). */
  public HoldContent lightAlternate(int bay) {
    return heap(bay, alternate(bay, 0.1).massT(), 0);
  }

  /** The hold with this much flood water beside its cargo. */
  HoldContent flooded(int bay, HoldContent cargo, double waterT) {
    Room hold =
        region.section().rooms().stream()
            .filter(room -> room.use() == Room.Use.DRY_CARGO)
            .findAny()
            .orElseThrow();
    double cargoM3 = cargo.massT() == 0 ? 0 : cargo.massT() / cargo.densityTM3();
    return cargo.withLevel(
        level(
            region,
            zM -> {
              double wetM3 = bay(bay).volumeM3() * hold.areaBelowM2(zM) / hold.areaM2();
              return Physics.SEA_WATER_TM3 * wetM3
                  - FloodedCargo.DISPLACED_TM3 * Math.min(cargoM3, wetM3)
                  - waterT;
            }));
  }

  /** The height at which a surplus that grows with it is 0; the section's top if it never is. */
  static double level(CargoRegion region, UnivariateFunction surplus) {
    Bounds bounds = region.section().bounds();
    return surplus.value(bounds.maxZM()) <= 0
        ? bounds.maxZM()
        : UnivariateSolverUtils.solve(surplus, bounds.minZM(), bounds.maxZM(), 1e-6);
  }

  public HoldContent block(int bay) {
    double usualT = USUAL_BLOCK_SHARE * homogeneousT(bay);
    double blockT =
        assumed.value(holds.get(bay).getBlockMassT(), usualT, "block mass of " + name(bay), "t");
    return heap(bay, blockT + 0.1 * homogeneousT(bay));
  }

  public HoldContent ballast(int bay) {
    if (!dry()) {
      throw new InputException("only a dry cargo hold can be filled with ballast");
    }
    return new HoldContent(Kind.BALLAST, SEA_WATER_TM3 * bay(bay).fullVolumeM3(), SEA_WATER_TM3, 0);
  }

  /** A mass at a density that the user chose. */
  HoldContent chosen(int bay, double massT, double densityTM3) {
    // A little slack lets a typed, rounded M_Full through.
    if (massT > 1.005 * densityTM3 * bay(bay).fullVolumeM3()) {
      throw new InputException(
          Numbers.rounded(massT)
              + " t at "
              + Numbers.rounded(densityTM3)
              + " t/m3 does not fit in "
              + name(bay)
              + ", which takes "
              + Math.round(bay(bay).fullVolumeM3())
              + " m3");
    }
    return heap(bay, massT, densityTM3);
  }

  double heavyDensityTM3(int bay) {
    return lightOnly
        ? 1.0
        : Objects.requireNonNullElse(holds.get(bay).getCargoDensityTPerM3(), HEAVY_TM3);
  }

  private HoldContent heap(int bay, double massT) {
    return heap(bay, massT, heavyDensityTM3(bay));
  }

  /** A cargo too light for its mass to fit fills the hold, at the density that makes it fit. */
  HoldContent heap(int bay, double massT, double densityTM3) {
    if (massT >= densityTM3 * bay(bay).volumeM3()) {
      return filled(bay, massT / bay(bay).fullVolumeM3());
    }
    double usualDeg = densityTM3 > 1.0 ? ORE_REPOSE_DEG : GENERAL_REPOSE_DEG;
    return new HoldContent(
        Kind.HEAP,
        massT,
        densityTM3,
        Objects.requireNonNullElse(holds.get(bay).getReposeAngleDeg(), usualDeg));
  }

  private HoldContent filled(int bay, double densityTM3) {
    return new HoldContent(
        Kind.FULL, densityTM3 * bay(bay).fullVolumeM3(), densityTM3, GENERAL_REPOSE_DEG);
  }

  private HoldContent liquid(int bay) {
    CargoTanks tanks = new CargoTanks(region);
    return tanks.full(bay, tanks.sides(), 0);
  }

  private double homogeneousT(int bay) {
    double usualT = USUAL_HOMOGENEOUS_TM3 * bay(bay).volumeM3();
    return assumed.value(
        holds.get(bay).getHomogeneousMassT(), usualT, "homogeneous mass M_H of " + name(bay), "t");
  }

  private double alternateT(int bay) {
    double usualT = USUAL_ALTERNATE_SHARE * homogeneousT(bay);
    return assumed.value(
        holds.get(bay).getAlternateMassT(), usualT, "alternate mass M_HD of " + name(bay), "t");
  }

  private Bay bay(int bay) {
    return region.bays().get(bay);
  }

  private String name(int bay) {
    return "hold " + bay(bay).name();
  }
}
