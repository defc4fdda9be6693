package org.hogsag.report.holds;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hogsag.analysis.holds.FloodedBulkhead;
import org.hogsag.analysis.holds.FloodedBulkhead.Case;
import org.hogsag.analysis.holds.HoldCurves;
import org.hogsag.analysis.holds.HoldsResult;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.rules.holds.BulkheadLoad;
import org.hogsag.rules.holds.HoldMasses;
import org.hogsag.rules.holds.MassCurve;
import org.hogsag.rules.holds.MassLimits;

/** Tables of hold mass curves and flooded bulkhead loads. */
public final class HoldsTables {
  private HoldsTables() {}

  /** The corners of the curves, which are straight in between. */
  public static Table curves(List<HoldCurves> all) {
    return sharedCurves(all.stream().map(List::of).toList());
  }

  /** The holds of each group have the same curves. */
  static Table sharedCurves(Collection<List<HoldCurves>> groups) {
    Table table =
        new Table()
            .text("Holds")
            .number("Draught", "m", 2)
            .number("Maximum at sea", "t", 0)
            .number("Minimum at sea", "t", 0)
            .number("Maximum in harbour", "t", 0)
            .number("Minimum in harbour", "t", 0);
    for (List<HoldCurves> alike : groups) {
      MassLimits limits = alike.get(0).limits();
      String holds =
          alike.stream()
              .map(curves -> String.join(" and ", curves.holds()))
              .collect(Collectors.joining("; "));
      for (double draughtM : limits.draughtsM()) {
        table.row(
            holds,
            draughtM,
            limits.seaMaximum().massT(draughtM),
            limits.seaMinimum().massT(draughtM),
            limits.harbourMaximum().massT(draughtM),
            limits.harbourMinimum().massT(draughtM));
      }
    }
    return table;
  }

  /** The limits at the scantling draught, and the draughts from and to which they hold. */
  static Table summary(HoldsResult result) {
    Table table =
        new Table()
            .text("Holds")
            .number("Maximum", "t", 0)
            .number("at sea from", "m", 2)
            .number("in harbour from", "m", 2)
            .number("Minimum at T_S", "t", 0)
            .number("Empty at sea to", "m", 2)
            .number("in harbour to", "m", 2);
    for (HoldCurves curves : result.curves()) {
      MassLimits limits = curves.limits();
      table.row(
          String.join(" and ", curves.holds()),
          limits.seaMaximum().massT(result.scantlingDraughtM()),
          fullFromM(limits.seaMaximum()),
          fullFromM(limits.harbourMaximum()),
          limits.seaMinimum().massT(result.scantlingDraughtM()),
          emptyToM(limits.seaMinimum()),
          emptyToM(limits.harbourMinimum()));
    }
    return table;
  }

  static Table inputs(HoldsResult result) {
    Table table =
        new Table()
            .text("Hold")
            .number("V_H", "m3", 0)
            .number("Coaming", "m3", 0)
            .number("h", "m", 2)
            .number("q", "t/m", 1)
            .number("M_H", "t", 0)
            .number("M_Full", "t", 0)
            .number("M_HD", "t", 0)
            .number("M_BLK", "t", 0);
    for (HoldCurves curves : result.single()) {
      HoldMasses hold = curves.masses().get(0);
      table.row(
          curves.holds().get(0),
          hold.volumeM3(),
          hold.coamingVolumeM3(),
          hold.heightM(),
          hold.slopeTPerM(),
          hold.homogeneousT(),
          hold.fullT(),
          hold.alternateT(),
          hold.blockT());
    }
    return table;
  }

  /** Every case on every bulkhead. */
  public static Table flooding(List<FloodedBulkhead> bulkheads) {
    Table table =
        new Table()
            .text("Hold")
            .text("Bulkhead")
            .text("Case")
            .number("Mass", "t", 0)
            .number("Density", "t/m3", 2)
            .number("Repose", "deg", 0)
            .number("z_F", "m", 2)
            .number("z_c", "m", 2)
            .number("z_e", "m", 2)
            .text("Relief")
            .number("p at z_e", "kN/m2", 1)
            .number("Force", "kN/m", 0)
            .number("F", "kN", 0);
    for (FloodedBulkhead bulkhead : bulkheads) {
      for (Case each : bulkhead.cases()) {
        BulkheadLoad load = each.load();
        table.markedRow(
            each.equals(bulkhead.governing()) ? Status.KEY : Status.PLAIN,
            bulkhead.hold(),
            bulkhead.end(),
            each.name(),
            ofCargo(each, each.massT()),
            ofCargo(each, load.densityTPerM3()),
            ofCargo(each, load.reposeDeg()),
            load.floodZM(),
            ofCargo(each, load.cargoZM()),
            load.footZM(),
            load.relieved() ? "yes" : "no",
            load.footPressureKPa(),
            load.forceKNPerM(),
            bulkhead.forceKN(each));
      }
    }
    return table;
  }

  static Table governing(List<FloodedBulkhead> bulkheads) {
    Table table =
        new Table()
            .text("Hold")
            .text("Bulkhead")
            .text("Greatest force in")
            .number("Density", "t/m3", 2)
            .number("Force", "kN/m", 0)
            .number("Per corrugation", "kN", 0)
            .number("Highest pressure", "kN/m2", 1);
    for (FloodedBulkhead bulkhead : bulkheads) {
      Case worst = bulkhead.governing();
      table.row(
          bulkhead.hold(),
          bulkhead.end(),
          worst.name(),
          ofCargo(worst, worst.load().densityTPerM3()),
          worst.load().forceKNPerM(),
          bulkhead.forceKN(worst),
          bulkhead.highestPressureKPa());
    }
    return table;
  }

  /** Water alone has no cargo figures. */
  static OptionalDouble ofCargo(Case of, double value) {
    return of.massT() > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static double fullFromM(MassCurve maximum) {
    return Collections.max(
            maximum.corners(),
            Comparator.comparingLong(corner -> Math.round(corner.massT() * 1000)))
        .draughtM();
  }

  private static OptionalDouble emptyToM(MassCurve minimum) {
    return minimum.corners().stream()
        .filter(corner -> corner.massT() < 1e-3)
        .mapToDouble(MassCurve.Corner::draughtM)
        .max();
  }
}
