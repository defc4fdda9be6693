package org.hogsag.report.loadcases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Reached;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.report.Status;
import org.hogsag.report.Table;

/** The tables of the load case reports. */
public final class LoadCaseTables {
  private LoadCaseTables() {}

  /** The targets, which are known before any mesh. */
  public static Table targets(List<LoadCase> cases) {
    Table table =
        new Table()
            .text("Case")
            .text("Kind")
            .number("Draught", "m", 2)
            .number("x", "m", 2)
            .number("Moment", "kNm", 0)
            .number("Horizontal", "kNm", 0)
            .number("Shear", "kN", 0);
    boolean torque = withTorque(table, cases.get(0));
    for (LoadCase each : cases) {
      Target target = each.target();
      row(
          table,
          torque,
          target.torqueKNm().orElse(0),
          each.id(),
          each.kind().id(),
          each.pattern().sailing().draughtM(),
          target.xM(),
          target.momentKNm(),
          target.horizontalKNm(),
          target.setShearKN().stream().boxed().findAny());
    }
    return table;
  }

  static Table results(List<CaseResult> results) {
    Table table =
        new Table()
            .text("Case")
            .number("x", "m", 2)
            .number("Still water", "kNm", 0)
            .number("Wave", "kNm", 0)
            .number("Target", "kNm", 0)
            .number("Local loads", "kNm", 0)
            .number("Achieved", "kNm", 0)
            .number("Horizontal", "kNm", 0)
            .number("Shear", "kN", 0);
    boolean torque = withTorque(table, results.get(0).loadCase());
    for (CaseResult result : results) {
      Target target = result.loadCase().target();
      row(
          table,
          torque,
          result.target(Goal.Quantity.TORQUE).map(Reached::achieved).orElse(0.0),
          result.loadCase().id(),
          result.xM(),
          target.stillWaterKNm(),
          target.waveKNm(),
          target.momentKNm(),
          result.local().momentKNm(),
          result.achieved().momentKNm(),
          result.achievedHorizontalKNm(),
          result.achievedShearKN());
    }
    return table;
  }

  /** Adds a column for the torque, if these loads have a target for it. */
  private static boolean withTorque(Table table, LoadCase any) {
    any.target().torqueKNm().ifPresent(torqueKNm -> table.number("Torque", "kNm", 0));
    return any.target().torqueKNm().isPresent();
  }

  private static void row(Table table, boolean torque, double torqueKNm, Object... cells) {
    table.row(torque ? Stream.concat(Stream.of(cells), Stream.of(torqueKNm)).toArray() : cells);
  }

  static Table patterns(CargoRegion region, List<CaseResult> results) {
    Table table =
        new Table()
            .text("Pattern")
            .number("Cases", "", 0)
            .number("Draught", "m", 2)
            .number("GM", "m", 2);
    List<String> places = List.of("aft", "mid", "fore");
    for (int bay = 0; bay < places.size(); bay++) {
      table.text("Hold " + region.bays().get(bay).name() + " (" + places.get(bay) + ")");
    }
    Map<Pattern, Integer> counts = new LinkedHashMap<>();
    results.forEach(result -> counts.merge(result.loadCase().pattern(), 1, Integer::sum));
    counts.forEach(
        (pattern, count) ->
            table.row(
                pattern.title(),
                count,
                pattern.sailing().draughtM(),
                pattern.sailing().metacentricHeightM(),
                contents(region, pattern, 0),
                contents(region, pattern, 1),
                contents(region, pattern, 2)));
    return table;
  }

  static Table balances(List<Balance> balances) {
    Table table =
        new Table()
            .text("Static load")
            .number("Expected", "kN", 0)
            .number("On the mesh", "kN", 0)
            .number("Difference", "%", 2)
            .number("Due to the typed volume", "%", 2);
    for (Balance balance : balances) {
      table.markedRow(
          balance.holds() ? Status.PLAIN : Status.WARNING,
          balance.what(),
          balance.expectedKN(),
          balance.appliedKN(),
          100 * balance.error(),
          100 * balance.volumeError());
    }
    return table;
  }

  private static String contents(CargoRegion region, Pattern pattern, int bay) {
    if (bay == CargoRegion.MID && pattern.testedRoom().isPresent()) {
      return "test water";
    }
    TankFilling tanks = pattern.tanks().get(bay);
    boolean none =
        !region.section().has(tanks == TankFilling.FUEL ? Room.Use.CONSUMABLE : Room.Use.BALLAST);
    HoldContent content = pattern.holds().get(bay);
    String empty =
        content.emptyRooms().stream()
            .sorted()
            .map(room -> ", " + region.section().rooms().get(room).name() + " empty")
            .collect(Collectors.joining());
    return content.label()
        + empty
        + (none || tanks == TankFilling.EMPTY ? "" : "; " + tanks.label());
  }
}
