package org.hogsag.report.design;

import java.util.List;
import java.util.Set;
import org.hogsag.analysis.design.MemberMap;
import org.hogsag.analysis.design.Sensitivity;
import org.hogsag.analysis.design.Sensitivity.Gain;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Json;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.smith.Direction;

/** The gain in ultimate moment for each tonne of added steel. */
public record SensitivityReport(Sensitivity result) implements DesignReport {
  private static final String UNIT = "kNm per t/m";

  @Override
  public String title() {
    return "Sensitivity";
  }

  @Override
  public String section() {
    return result.base().name();
  }

  @Override
  public Status status() {
    return Status.KEY;
  }

  @Override
  public String headline() {
    return "Added steel does most in '"
        + result.best(Direction.SAGGING).part().name()
        + "' for sagging, and in '"
        + result.best(Direction.HOGGING).part().name()
        + "' for hogging.";
  }

  @Override
  public List<String> notes() {
    return List.of(
        "Each member in turn was made "
            + Numbers.auto(result.stepMm())
            + " mm thicker, with its mirror image; longitudinals in web and flange."
            + " A gain is the growth of the ultimate moment for each tonne added to one metre of the ship's length."
            + " It can be negative where the steel draws the neutral axis away from the side that collapses.");
  }

  @Override
  public Table summary() {
    Table table = new Table().text("Direction").moment("Ultimate moment");
    for (Direction direction : Direction.values()) {
      table.row(Huls.word(direction), result.base().curve(direction).ultimateMomentKNm());
    }
    return table;
  }

  @Override
  public Table members() {
    Table table =
        new Table()
            .text("Member")
            .text("As built")
            .number("Added", "t/m", 4)
            .number("Sagging gain", UNIT, 0)
            .number("Hogging gain", UNIT, 0);
    for (Gain gain : result.gains()) {
      table.row(
          gain.part().name(),
          gain.part().scantling(),
          gain.addedTPerM(),
          gain.kNmPerTPerM(Direction.SAGGING),
          gain.kNmPerTPerM(Direction.HOGGING));
    }
    return table;
  }

  @Override
  public List<Part> parts() {
    return result.gains().stream().map(Gain::part).toList();
  }

  @Override
  public List<MemberMap> maps() {
    return List.of(result.map(Direction.SAGGING), result.map(Direction.HOGGING));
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
    Json json = new Json().put("name", section()).put("step_mm", result.stepMm());
    for (Direction direction : Direction.values()) {
      json.put(
          Huls.word(direction),
          new Json()
              .put("ultimate_moment_kNm", result.base().curve(direction).ultimateMomentKNm()));
    }
    return json.put("members", result.gains().stream().map(SensitivityReport::json).toList());
  }

  private static Json json(Gain gain) {
    Json json =
        new Json()
            .put("name", gain.part().name())
            .put("kind", gain.part().isStrake() ? "strake" : "longitudinals")
            .put("added_t_per_m", gain.addedTPerM());
    for (Direction direction : Direction.values()) {
      json.put(
          Huls.word(direction),
          new Json()
              .put("gain_kNm", gain.kNm(direction))
              .put("gain_kNm_per_t_per_m", gain.kNmPerTPerM(direction)));
    }
    return json;
  }
}
