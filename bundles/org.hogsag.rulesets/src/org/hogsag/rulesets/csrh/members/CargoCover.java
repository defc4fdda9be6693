package org.hogsag.rulesets.csrh.members;

import static org.hogsag.core.units.Numbers.plain;

import java.util.List;
import java.util.Objects;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.ShipType;

/** Whether the design load sets of a section's cells take in the cargo that its holds carry. */
final class CargoCover {

  /** What the rounding of masses and volumes can add to a density. */
  private static final double SLACK = 1.01;

  private CargoCover() {}

  static Criterion criterion(SectionRun run) {
    return run.criterion(
        Kind.PLATING, "cargo", "hold boundaries", MemberFormula.DESIGN_LOAD_SETS.clause());
  }

  /** Tells the tally of any cargo that they leave out. */
  static void check(SectionRun run, Tally tally) {
    Cells cells = run.idealisation().cells();
    if (run.plan().holds().isEmpty() || !ofKind(cells, CompartmentKind.HOLD).isEmpty()) {
      return;
    }
    List<Cell> oil = ofKind(cells, CompartmentKind.CARGO_OIL);
    boolean bulk = run.ship().getParticulars().getShipType() == ShipType.BULK_CARRIER;
    if (bulk || oil.isEmpty()) {
      tally.skip(
          criterion(run),
          "the section stands for a hold, but has no compartment of kind "
              + (bulk ? "hold" : "hold or cargoOil")
              + " for its cargo to press on");
      return;
    }
    double designTM3 =
        oil.stream()
            .mapToDouble(cell -> Rooms.of(cells, cell, run.deckZM()).densityTM3())
            .min()
            .orElseThrow();
    double areaM2 = oil.stream().mapToDouble(cell -> cell.outline().areaM2()).sum();
    for (Hold hold : run.plan().holds()) {
      double carriedTM3 = carriedTM3(hold, areaM2);
      if (carriedTM3 > SLACK * designTM3) {
        tally.skip(
            criterion(run).in("cargo of hold " + Labels.name(hold)),
            "hold %s carries %s t for each m3 of it, but the section's cargo tanks have a densityTPerM3 of %s"
                .formatted(Labels.name(hold), plain(carriedTM3, 3), plain(designTM3, 3)));
      }
    }
  }

  /** The density of a full tank with the hold's greatest mass, and so with its static head. */
  private static double carriedTM3(Hold hold, double areaM2) {
    double volumeM3 =
        Objects.requireNonNullElse(
            hold.getVolumeM3(), areaM2 * (hold.getForeXM() - hold.getAftXM()));
    return hold.getShip().getLoadingConditions().stream()
        .flatMap(condition -> condition.getHoldLoads().stream())
        .filter(load -> load.getHold() == hold)
        .mapToDouble(load -> meanTM3(load, volumeM3))
        .reduce(Objects.requireNonNullElse(hold.getHomogeneousMassT(), 0.0) / volumeM3, Math::max);
  }

  private static double meanTM3(HoldLoad load, double volumeM3) {
    Double percent = load.getFillingPercent();
    return percent == null ? load.getMassT() / volumeM3 : percent / 100 * load.getDensityTPerM3();
  }

  private static List<Cell> ofKind(Cells cells, CompartmentKind kind) {
    return cells.all().stream().filter(cell -> cells.kindOf(cell) == kind).toList();
  }
}
