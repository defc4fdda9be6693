package org.hogsag.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hogsag.analysis.design.Gauge;
import org.hogsag.analysis.design.Gauging;
import org.hogsag.analysis.design.MemberMap;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.report.Json;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.check.Verdicts;
import org.hogsag.smith.Direction;

/** The capacity that gauged thicknesses leave. */
public record GaugeReport(Gauge result) implements DesignReport {
  /** A table for the gauger to fill in, with every strake and row of longitudinals. */
  public static Table blank(List<Section> sections) {
    Table table =
        new Table()
            .text("section")
            .text("name")
            .number("as_built", "mm")
            .number("gauged", "mm")
            .number("gauged_flange", "mm")
            .text("ship_side");
    for (Section section : sections) {
      Gauge.parts(section)
          .forEach(
              part ->
                  table.row(
                      Labels.name(section),
                      part.name(),
                      part.thicknessMm(),
                      Table.NONE,
                      Table.NONE,
                      ""));
    }
    return table;
  }

  @Override
  public String title() {
    return "Gauged strength";
  }

  @Override
  public String section() {
    return result.gauged().name();
  }

  @Override
  public Status status() {
    return Verdicts.status(result.verdict());
  }

  @Override
  public String headline() {
    return "Of the ultimate moment as built, "
        + Numbers.plain(result.percentOf(result.asBuilt(), Direction.HOGGING), 1)
        + " % is left in hogging and "
        + Numbers.plain(result.percentOf(result.asBuilt(), Direction.SAGGING), 1)
        + " % in sagging"
        + (result.notGauged().isEmpty()
            ? "."
            : ", with the members not gauged at rule net thickness.")
        + (failedChecks() == 0
            ? ""
            : " "
                + failedChecks()
                + (failedChecks() == 1 ? " check is" : " checks are")
                + " not met.")
        + (wasted() == 0
            ? ""
            : " "
                + wasted()
                + (wasted() == 1
                    ? " member has lost more than its allowance."
                    : " members have lost more than their allowance."))
        + result.check().map(CheckComparison::incomplete).orElse(" No rule check was made.");
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        result
            .check()
            .map(
                check ->
                    "By the rules for a new ship, the gauged section's greatest utilisation is "
                        + CheckComparison.governing(check)
                        + ".")
            .orElse("The rule checks were not made: they need the ship's particulars."));
    result
        .check()
        .ifPresent(
            check -> notes.add("They cover " + Verdicts.stretches(check.plan().covered()) + "."));
    result.check().ifPresent(check -> notes.addAll(CheckComparison.notChecked(check)));
    int all = result.gaugings().size() + result.notGauged().size();
    notes.add(
        result.gaugings().size()
            + " of "
            + all
            + " members are gauged, and count at their mean reading with nothing taken off."
            + (result.notGauged().isEmpty()
                ? ""
                : " The others count at the rule's net thickness, with half their corrosion addition gone."));
    notes.add(
        "A member has one thickness on both sides of the ship. Where the column ship_side tells port from"
            + " starboard, that is the mean of the thinner side; otherwise the two are averaged.");
    notes.add(
        "The allowance is the corrosion addition and any owner's extra. The class society's renewal criteria are not applied.");
    return notes;
  }

  @Override
  public Table summary() {
    Table table =
        new Table()
            .text("Quantity")
            .number("As built", "")
            .number("Rule net", "")
            .number("Gauged", "")
            .number("Of as built", "%", 1)
            .number("Of rule net", "%", 1);
    compare(table, "Ultimate hogging moment, kNm", huls -> huls.hogging().ultimateMomentKNm());
    compare(table, "Ultimate sagging moment, kNm", huls -> huls.sagging().ultimateMomentKNm());
    compare(table, "Area, m2", huls -> huls.idealisation().properties().areaM2());
    compare(table, "Moment of inertia, m4", huls -> huls.idealisation().properties().inertiaM4());
    return table;
  }

  @Override
  public Table members() {
    Table table =
        new Table()
            .text("Member")
            .text("As built")
            .number("Gauged", "mm", 2)
            .number("Least", "mm", 2)
            .number("Flange", "mm", 2)
            .number("Loss", "%", 1)
            .number("Allowance", "mm", 1)
            .text("Remark");
    for (Gauging gauging : result.gaugings()) {
      table.markedRow(
          gauging.allowanceExceeded() ? Status.FAIL : Status.PLAIN,
          gauging.part().name(),
          gauging.part().scantling(),
          gauging.thicknessMm(),
          gauging.leastMm(),
          gauging.flangeMm(),
          gauging.lossPercent(),
          gauging.part().allowanceMm(),
          gauging.allowanceExceeded() ? "exceeded" : "");
    }
    return table;
  }

  @Override
  public List<Part> parts() {
    return result.gaugings().stream().map(Gauging::part).toList();
  }

  @Override
  public List<MemberMap> maps() {
    return List.of(result.map());
  }

  @Override
  public List<Finding> findings() {
    return result.findings();
  }

  @Override
  public Set<Formula> formulas() {
    return result.formulas();
  }

  @Override
  public Json json() {
    Json json = new Json().put("name", section());
    for (Direction direction : Direction.values()) {
      json.put(
          Huls.word(direction),
          new Json()
              .put("ultimate_moment_kNm", result.gauged().curve(direction).ultimateMomentKNm())
              .put(
                  "as_built_ultimate_moment_kNm",
                  result.asBuilt().curve(direction).ultimateMomentKNm())
              .put("net_ultimate_moment_kNm", result.net().curve(direction).ultimateMomentKNm())
              .put("percent_of_as_built", result.percentOf(result.asBuilt(), direction))
              .put("percent_of_net", result.percentOf(result.net(), direction)));
    }
    return json.put("passes", result.passes())
        .put("verdict", Verdicts.id(result.verdict()))
        .put("members", result.gaugings().stream().map(GaugeReport::json).toList())
        .put("not_gauged", result.notGauged().stream().map(Part::name).toList())
        .put("check", result.check().map(CheckComparison::json));
  }

  private static Json json(Gauging gauging) {
    return new Json()
        .put("name", gauging.part().name())
        .put("readings", gauging.readings())
        .put("as_built_mm", gauging.part().thicknessMm())
        .put("gauged_mm", gauging.thicknessMm())
        .put("least_mm", gauging.leastMm())
        .put("gauged_flange_mm", gauging.flangeMm())
        .put("loss_percent", gauging.lossPercent())
        .put("allowance_mm", gauging.part().allowanceMm())
        .put("allowance_exceeded", gauging.allowanceExceeded());
  }

  private void compare(Table table, String quantity, ToDoubleFunction<HulsResult> value) {
    double asBuilt = value.applyAsDouble(result.asBuilt());
    double net = value.applyAsDouble(result.net());
    double gauged = value.applyAsDouble(result.gauged());
    table.row(quantity, asBuilt, net, gauged, 100 * gauged / asBuilt, 100 * gauged / net);
  }

  private int failedChecks() {
    return result.check().map(check -> check.failed().size()).orElse(0);
  }

  private long wasted() {
    return result.gaugings().stream().filter(Gauging::allowanceExceeded).count();
  }
}
