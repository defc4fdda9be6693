package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.analysis.check.BulkheadShear;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.SectionPlan;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.holds.Holds;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.cells.HoldShape;
import org.hogsag.idealisation.layout.Levels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.TransverseStructure;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.HoldShear;
import org.hogsag.rules.Sense;
import org.hogsag.rules.ShearCorrection;
import org.hogsag.rules.StillWater;

/** Corrects the loading conditions' shear forces at the bulkheads within a section's reach. */
final class BulkheadShears {
  private final Ship ship;
  private final Idealisation idealisation;
  private final GirderLoads loads;
  private final List<Hold> holds;

  private BulkheadShears(Ship ship, Idealisation idealisation, GirderLoads loads) {
    this.ship = ship;
    this.idealisation = idealisation;
    this.loads = loads;
    holds = ship.getHolds().stream().sorted(Comparator.comparingDouble(Hold::getAftXM)).toList();
  }

  static List<BulkheadShear> of(SectionRun run) {
    BulkheadShears shears = new BulkheadShears(run.ship(), run.idealisation(), run.loads());
    List<BulkheadShear> all = new ArrayList<>();
    for (LoadingCondition loading : run.ship().getLoadingConditions()) {
      for (HoldLoad load : loading.getHoldLoads()) {
        for (boolean foreEnd : new boolean[] {false, true}) {
          Double shearKN = foreEnd ? load.getForeShearKN() : load.getAftShearKN();
          if (shearKN != null
              && load.getHold() != null
              && isOwn(run.plan(), load.getHold(), foreEnd)) {
            all.add(
                shears.at(
                    loading, load, foreEnd, shearKN, run.plan().holds().contains(load.getHold())));
          }
        }
      }
    }
    return all;
  }

  /** Each end of each hold falls to the section that stands for it, or else to the nearest. */
  private static boolean isOwn(SectionPlan plan, Hold hold, boolean foreEnd) {
    double lengthM = hold.getShip().getParticulars().getRuleLengthM();
    double xM = Math.max(0, Math.min(lengthM, foreEnd ? hold.getForeXM() : hold.getAftXM()));
    return plan.holds().contains(hold)
        ? plan.covers(xM)
        : plan.reaches(xM) && Checks.holdsWithoutSection(hold.getShip()).contains(hold);
  }

  private BulkheadShear at(
      LoadingCondition loading, HoldLoad load, boolean foreEnd, double shearKN, boolean own) {
    Hold hold = load.getHold();
    List<Figure> inputs = new ArrayList<>();
    Figure corrected = corrected(loading, load, foreEnd, shearKN, inputs);
    Condition given = Condition.of(loading.getCondition());
    Condition condition = given.atSea() ? Condition.SEAGOING : given;
    double xM = foreEnd ? hold.getForeXM() : hold.getAftXM();
    Optional<Figure> limit =
        loads.stillWaterShear(condition, xM, Sense.of(corrected.value())).map(StillWater::figure);
    return new BulkheadShear(
        String.valueOf(loading.getName()),
        condition,
        String.valueOf(hold.getName()),
        foreEnd,
        xM,
        shearKN,
        inputs,
        corrected,
        limit,
        own);
  }

  private Figure corrected(
      LoadingCondition loading,
      HoldLoad load,
      boolean foreEnd,
      double shearKN,
      List<Figure> inputs) {
    Optional<ShearCorrection> rule =
        loads.rules().shearCorrection(ship.getParticulars().getShipType());
    int next = holds.indexOf(load.getHold()) + (foreEnd ? 1 : -1);
    if (rule.isEmpty()) {
      return uncorrected(shearKN, "the rules correct none for this ship type");
    }
    if (next < 0 || next == holds.size()) {
      return uncorrected(shearKN, "an end bulkhead of the cargo region");
    }
    if (!Holds.adjoins(load.getHold(), holds.get(next))
        && !Holds.adjoins(holds.get(next), load.getHold())) {
      return uncorrected(shearKN, "no hold of the ship lies beyond it");
    }
    ShearCorrection correction = rule.get();
    if (correction.onlyBetweenUnevenHolds()) {
      Optional<HoldLoad> neighbour =
          loading.getHoldLoads().stream()
              .filter(other -> other.getHold() == holds.get(next))
              .findFirst();
      if (neighbour.isEmpty()) {
        return uncorrected(shearKN, "the load of the next hold is not given");
      }
      if (!uneven(load, neighbour.get())) {
        return uncorrected(shearKN, "the holds on either side are loaded homogeneously");
      }
    }
    Optional<HoldShear> bottom = doubleBottom(load.getHold());
    if (bottom.isEmpty()) {
      return uncorrected(shearKN, "the section shows no flat inner bottom");
    }
    HoldShear hold = bottom.get();
    double massT = inHoldT(load) + none(load.getDoubleBottomMassT());
    double draughtM = Objects.requireNonNullElse(load.getDraughtM(), loading.getDraughtM());
    inputs.add(
        Figure.of("Q_LC", shearKN, "kN", "still-water shear force of the loading condition"));
    inputs.add(Figure.of("M", massT, "t", "cargo, flood water and double bottom contents"));
    inputs.add(Figure.of("T_LC", draughtM, "m", "draught at mid-hold; rho = 1.025 t/m3"));
    inputs.addAll(hold.figures());
    double correctedKN = correction.correctedKN(shearKN, hold.netLoadKN(massT, draughtM), foreEnd);
    return Figure.of("Q_sw", correctedKN, "kN", correction.expression(), correction.formula());
  }

  private static Figure uncorrected(double shearKN, String why) {
    return Figure.of("Q_sw", shearKN, "kN", "not corrected: " + why);
  }

  private static boolean uneven(HoldLoad one, HoldLoad other) {
    // Without both volumes, the lengths stand in for them.
    boolean volumes = one.getHold().getVolumeM3() != null && other.getHold().getVolumeM3() != null;
    return ShearCorrection.uneven(
        inHoldT(one) / size(one.getHold(), volumes),
        inHoldT(other) / size(other.getHold(), volumes));
  }

  private static double size(Hold hold, boolean volume) {
    return volume ? hold.getVolumeM3() : hold.getForeXM() - hold.getAftXM();
  }

  private static double inHoldT(HoldLoad load) {
    return load.getMassT() + none(load.getFloodWaterT());
  }

  /** An optional part that is left out is not there. */
  private static double none(@Nullable Double value) {
    return value == null ? 0 : value;
  }

  private Optional<HoldShear> doubleBottom(Hold hold) {
    double lengthM = hold.getForeXM() - hold.getAftXM();
    TransverseStructure structure = ship.getTransverseStructure();
    double flatLengthM =
        lengthM - (structure == null ? 0 : none(structure.getLowerStoolBaseWidthM()));
    return idealisation
        .cells()
        .cargoSpace()
        .map(cell -> HoldShape.of(cell, idealisation.cells()))
        .filter(shape -> shape.innerBottomBreadthM() > 0 && flatLengthM > 0)
        .map(
            shape ->
                new HoldShear(
                    lengthM,
                    Levels.breadthM(idealisation.topology().layout(), shape.innerBottomZM()),
                    flatLengthM,
                    shape.innerBottomBreadthM()))
        .filter(shear -> shear.breadthM() > 0);
  }
}
