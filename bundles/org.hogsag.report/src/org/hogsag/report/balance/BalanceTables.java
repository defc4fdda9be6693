package org.hogsag.report.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.analysis.balance.BalanceResult;
import org.hogsag.analysis.balance.ConditionLoads;
import org.hogsag.analysis.balance.Filling;
import org.hogsag.analysis.balance.LimitUse;
import org.hogsag.analysis.balance.Sample;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.rules.BulkheadCorrection.Side;

/** The tables of a balance. */
public final class BalanceTables {
  private BalanceTables() {}

  /** Each intact condition, and the flooded ones that govern a load or a limit. */
  static List<ConditionLoads> governing(BalanceResult result) {
    List<ConditionLoads> flooded =
        result.conditions().stream().filter(each -> each.floodedHold().isPresent()).toList();
    List<ConditionLoads> worst =
        Stream.<ToDoubleFunction<ConditionLoads>>of(
                each -> Sample.greatest(each.moments()).value(),
                each -> -Sample.least(each.moments()).value(),
                each -> Math.abs(Sample.peak(each.shears()).value()),
                each -> utilisation(each.momentUse()),
                each -> utilisation(each.shearUse()))
            .flatMap(measure -> flooded.stream().max(Comparator.comparingDouble(measure)).stream())
            .toList();
    return result.conditions().stream()
        .filter(each -> each.floodedHold().isEmpty() || worst.stream().anyMatch(one -> one == each))
        .toList();
  }

  static double utilisation(LimitUse use) {
    return use.worst().map(LimitUse.Point::utilisation).orElse(0.0);
  }

  static Table summary(List<ConditionLoads> conditions) {
    Table table =
        new Table()
            .text("Condition")
            .number("Displacement", "t", 0)
            .number("T aft", "m", 2)
            .number("T fore", "m", 2)
            .number("Hogging", "kNm", 0)
            .number("Sagging", "kNm", 0)
            .number("Shear", "kN", 0)
            .utilisation("M / limit")
            .utilisation("Q / limit");
    for (ConditionLoads each : conditions) {
      table.markedRow(
          each.exceedsLimits() ? Status.FAIL : Status.PLAIN,
          each.name(),
          each.afloat().displacementT(),
          each.waterline().aftDraughtM(),
          each.waterline().foreDraughtM(),
          Sample.greatest(each.moments()).value(),
          Sample.least(each.moments()).value(),
          Sample.peak(each.shears()).value(),
          cell(each.momentUse()),
          cell(each.shearUse()));
    }
    return table;
  }

  private static Object cell(LimitUse use) {
    if (use.worst().filter(LimitUse.Point::exceedsZero).isPresent()) {
      return "limit is 0";
    }
    return use.worst().isPresent() ? (Object) utilisation(use) : Table.NONE;
  }

  /** Every station of every condition. */
  public static Table stations(List<ConditionLoads> conditions) {
    Table table = stationColumns(new Table().text("Condition"));
    for (ConditionLoads each : conditions) {
      for (double xM : each.afloat().stationsXM()) {
        table.row(Stream.concat(Stream.of(each.name()), station(each, xM)).toArray());
      }
    }
    return table;
  }

  /** At each 5 % of the length, and at the peaks. */
  static Table outline(ConditionLoads loads) {
    double aftM = loads.afloat().hull().aftXM();
    double lengthM = loads.afloat().hull().foreXM() - aftM;
    Map<Long, Double> places = new TreeMap<>();
    for (int i = 0; i <= 20; i++) {
      places.put(Math.round(100 * (aftM + lengthM * i / 20)), aftM + lengthM * i / 20);
    }
    Stream.of(Sample.peak(loads.moments()), Sample.peak(loads.shears()))
        .forEach(peak -> places.put(Math.round(100 * peak.xM()), peak.xM()));
    Table table = stationColumns(new Table());
    places.values().forEach(xM -> table.row(station(loads, xM).toArray()));
    return table;
  }

  private static Table stationColumns(Table table) {
    return table
        .number("x", "m", 2)
        .number("Weight", "kN/m", 0)
        .number("Buoyancy", "kN/m", 0)
        .number("Shear", "kN", 0)
        .number("Corrected shear", "kN", 0)
        .number("Moment", "kNm", 0);
  }

  private static Stream<Object> station(ConditionLoads loads, double xM) {
    Afloat afloat = loads.afloat();
    return Stream.of(
        xM,
        afloat.weightKNPerM(xM),
        afloat.buoyancyKNPerM(xM),
        afloat.shearKN(xM),
        loads.correctedShearKN(xM),
        afloat.momentKNm(xM));
  }

  static Table bulkheads(ConditionLoads loads) {
    Table table =
        new Table()
            .text("Hold")
            .text("End")
            .number("x", "m", 2)
            .number("Shear", "kN", 0)
            .number("Corrected", "kN", 0);
    List<Side> sides = new ArrayList<>(loads.bulkheads());
    sides.sort(Comparator.comparingDouble(Side::xM).thenComparing(side -> !side.foreEnd()));
    for (Side side : sides) {
      table.row(
          Labels.name(side.hold()),
          side.foreEnd() ? "fore" : "aft",
          side.xM(),
          side.uncorrectedKN(),
          side.corrected().value());
    }
    return table;
  }

  static Table fillings(ConditionLoads loads) {
    Table table = new Table().text("Space").number("Mass", "t", 0).number("Filling", "%", 0);
    for (Filling each : loads.fillings()) {
      if (each.massT() > 0) {
        table.row((each.hold() ? "hold " : "") + each.name(), each.massT(), 100 * each.share());
      }
    }
    return table;
  }

  /** With the columns that an import of limits reads. */
  static Table limits(List<StillWaterLimits> all) {
    Table table =
        new Table()
            .text("Condition")
            .number("x", "m", 2)
            .number("Hogging", "kNm", 0)
            .number("Sagging", "kNm", 0)
            .number("Positive shear", "kN", 0)
            .number("Negative shear", "kN", 0);
    for (StillWaterLimits limits : all) {
      for (LimitStation station : limits.getStations()) {
        table.row(
            Labels.words(limits.getCondition().getLiteral()),
            station.getXM(),
            cell(station.getHoggingKNm()),
            cell(station.getSaggingKNm()),
            cell(station.getPositiveShearKN()),
            cell(station.getNegativeShearKN()));
      }
    }
    return table;
  }

  private static Object cell(@Nullable Double value) {
    return value == null ? Table.NONE : value;
  }
}
