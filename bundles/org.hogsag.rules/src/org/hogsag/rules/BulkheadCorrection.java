package org.hogsag.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.idealisation.cells.HoldShape;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Levels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.TransverseStructure;

/** Corrects a loading condition's shear forces on each hold's side of its bulkheads (KC 353). */
public final class BulkheadCorrection {
  /**
   * The force at one end of a hold.
   *
   * @param inputs what the correction was worked from
   * @param corrected whose source says how, or why there is no correction
   */
  @NonNullByDefault({})
  public record Side(
      Hold hold, boolean foreEnd, double uncorrectedKN, List<Figure> inputs, Figure corrected) {
    public double xM() {
      return foreEnd ? hold.getForeXM() : hold.getAftXM();
    }
  }

  private record Bottom(double breadthM, double flatBreadthM) {}

  private final Ship ship;
  private final Optional<ShearCorrection> rule;
  private final Map<Section, Optional<Bottom>> bottoms = new HashMap<>();

  public BulkheadCorrection(Ship ship, RuleSet rules) {
    this.ship = ship;
    rule = rules.shearCorrection(ship.getParticulars().getShipType());
  }

  /** Each end of a hold at which the condition has a force, in the order of its loads. */
  public List<Side> sides(LoadingCondition loading) {
    List<Side> sides = new ArrayList<>();
    for (HoldLoad load : loading.getHoldLoads()) {
      for (boolean foreEnd : new boolean[] {false, true}) {
        Double shearKN = foreEnd ? load.getForeShearKN() : load.getAftShearKN();
        if (shearKN != null && load.getHold() != null) {
          List<Figure> inputs = new ArrayList<>();
          Figure corrected = corrected(loading, load, foreEnd, shearKN, inputs);
          sides.add(new Side(load.getHold(), foreEnd, shearKN, inputs, corrected));
        }
      }
    }
    return sides;
  }

  private Figure corrected(
      LoadingCondition loading,
      HoldLoad load,
      boolean foreEnd,
      double shearKN,
      List<Figure> inputs) {
    List<Hold> holds =
        ship.getHolds().stream().sorted(Comparator.comparingDouble(Hold::getAftXM)).toList();
    int next = holds.indexOf(load.getHold()) + (foreEnd ? 1 : -1);
    if (rule.isEmpty()) {
      return uncorrected(shearKN, "the rules correct none for this ship type");
    }
    if (next < 0 || next == holds.size()) {
      return uncorrected(shearKN, "an end bulkhead of the cargo region");
    }
    if (!Ships.adjoins(load.getHold(), holds.get(next))
        && !Ships.adjoins(holds.get(next), load.getHold())) {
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
    return bottoms
        .computeIfAbsent(HoldGeometry.sectionOf(hold), BulkheadCorrection::bottom)
        .filter(bottom -> bottom.breadthM > 0 && bottom.flatBreadthM > 0 && flatLengthM > 0)
        .map(bottom -> new HoldShear(lengthM, bottom.breadthM, flatLengthM, bottom.flatBreadthM));
  }

  private static Optional<Bottom> bottom(Section section) {
    Layout layout = Layout.of(section);
    Cells cells = Cells.of(section, layout);
    return cells
        .cargoSpace()
        .map(cell -> HoldShape.of(cell, cells))
        .map(
            shape ->
                new Bottom(
                    Levels.breadthM(layout, shape.innerBottomZM()), shape.innerBottomBreadthM()));
  }
}
