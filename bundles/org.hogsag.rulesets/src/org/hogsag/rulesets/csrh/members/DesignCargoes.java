package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.check.AlternateLoading;
import org.hogsag.idealisation.cells.HoldShape;
import org.hogsag.loadcases.pressure.BulkCargo;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.TransverseStructure;
import org.hogsag.rules.cargo.CargoSurface;
import org.hogsag.rules.cargo.HoldProfile;
import org.hogsag.rules.cargo.LowerStool;

/** The dry cargoes that one hold is designed for (Ch 4 Sec 6 [2] and Sec 8). */
final class DesignCargoes {
  private static final double HEAVY_TM3 = 3;
  private static final double ORE_REPOSE_DEG = 35;
  private static final double GENERAL_REPOSE_DEG = 30;

  /** Hatches take about this share of the hold's length. */
  private static final double HATCH_SHARE = 0.6;

  /**
   * @param set the number of its design load set at sea; the next is that in harbour
   */
  record Cargo(int set, Family family, BulkCargo cargo) {}

  private final Hold hold;
  private final HoldShape shape;
  private final HoldProfile profile;
  private final LowerStool stool;
  private final Vector3D centreM;
  private final double volumeM3;
  private final double coamingM3;

  DesignCargoes(Hold hold, HoldShape shape, Vector3D centreM) {
    this.hold = hold;
    this.shape = shape;
    this.centreM = centreM;
    double lengthM = hold.getForeXM() - hold.getAftXM();
    profile =
        new HoldProfile(
            lengthM, shape.breadthM(), shape.innerBottomBreadthM(), shape.hopperHeightM());
    volumeM3 = Objects.requireNonNullElse(hold.getVolumeM3(), shape.areaM2() * lengthM);
    coamingM3 =
        Objects.requireNonNullElse(
            hold.getCoamingVolumeM3(),
            shape.hatchBreadthM()
                * Objects.requireNonNullElse(hold.getHatchLengthM(), HATCH_SHARE * lengthM)
                * coamingHeightM(hold, shape));
    TransverseStructure structure = hold.getShip().getTransverseStructure();
    double topM =
        structure == null ? 0 : Objects.requireNonNullElse(structure.getLowerStoolTopWidthM(), 0.0);
    stool =
        structure == null
            ? LowerStool.NONE
            : new LowerStool(
                Objects.requireNonNullElse(structure.getLowerStoolHeightM(), 0.0),
                Objects.requireNonNullElse(structure.getLowerStoolBaseWidthM(), topM),
                topM);
  }

  static double coamingHeightM(Hold hold, HoldShape shape) {
    return Objects.requireNonNullElse(hold.getCoamingHeightM(), shape.coamingHeightM());
  }

  /** {@code missing} gets each mass that the hold lacks. A ship without a notation carries ore. */
  List<Cargo> all(Consumer<String> missing) {
    Ship ship = hold.getShip();
    Double homogeneousT = hold.getHomogeneousMassT();
    if (homogeneousT == null) {
      missing.accept("homogeneousMassT");
      return List.of(new Cargo(1, Family.HOMOGENEOUS, full(1)));
    }
    List<Cargo> cargoes =
        new ArrayList<>(
            List.of(new Cargo(1, Family.HOMOGENEOUS, full(Math.max(1, homogeneousT / volumeM3)))));
    if (ship.getParticulars().getBulkNotation() != BulkNotation.BC_C) {
      Double blockT = ship.getParticulars().isBlockLoading() ? hold.getBlockMassT() : null;
      cargoes.add(
          new Cargo(
              3,
              Family.HEAVY_HOMOGENEOUS,
              heavy(
                  blockT == null
                      ? homogeneousT
                      : Math.max(homogeneousT, blockT + 0.1 * homogeneousT))));
    }
    Double alternateT = hold.getAlternateMassT();
    if (AlternateLoading.applies(ship) && !hold.isEmptyInAlternate()) {
      if (alternateT == null) {
        missing.accept("alternateMassT");
      } else {
        double massT = alternateT + 0.1 * homogeneousT;
        cargoes.add(new Cargo(5, Family.LIGHT_ALTERNATE, full(massT / (volumeM3 + coamingM3))));
        cargoes.add(new Cargo(7, Family.ALTERNATE, heavy(massT)));
      }
    }
    return cargoes;
  }

  private BulkCargo full(double densityTM3) {
    CargoSurface surface =
        CargoSurface.full(profile, shape.topsideFootHeightM(), shape.upperAreaM2(), coamingM3);
    return new BulkCargo(surface, densityTM3, GENERAL_REPOSE_DEG, shape.innerBottomZM(), centreM);
  }

  private BulkCargo heavy(double massT) {
    double densityTM3 = Objects.requireNonNullElse(hold.getCargoDensityTPerM3(), HEAVY_TM3);
    if (massT >= densityTM3 * volumeM3) {
      return full(massT / (volumeM3 + coamingM3));
    }
    double reposeDeg = Objects.requireNonNullElse(hold.getReposeAngleDeg(), ORE_REPOSE_DEG);
    CargoSurface surface =
        CargoSurface.heap(
            profile, massT / densityTM3, reposeDeg, stool, CargoSurface.SmallHeap.CUT_BY_HOPPER);
    return new BulkCargo(surface, densityTM3, reposeDeg, shape.innerBottomZM(), centreM);
  }
}
