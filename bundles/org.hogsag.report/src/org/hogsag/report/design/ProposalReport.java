package org.hogsag.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.design.MemberMap;
import org.hogsag.analysis.design.Proposal;
import org.hogsag.analysis.design.Proposal.Change;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Json;
import org.hogsag.report.Status;
import org.hogsag.report.Table;

/** The plate thicknesses that the optimiser proposes. */
public record ProposalReport(Proposal result) implements DesignReport {
  @Override
  public String title() {
    return "Lightest plating";
  }

  @Override
  public String section() {
    return result.before().name();
  }

  @Override
  public Status status() {
    return switch (result.after().verdict()) {
      case FAIL -> Status.FAIL;
      case INCOMPLETE -> Status.WARNING;
      case PASS -> result.removesSteel() ? Status.WARNING : Status.PASS;
    };
  }

  @Override
  public String headline() {
    String lead =
        result.beyondSteel().isEmpty()
            ? ""
            : "The section fails whatever its steel: a loading condition exceeds the ship's shear force limit. ";
    return lead + outcome() + CheckComparison.incomplete(result.after());
  }

  private String outcome() {
    if (!result.found()) {
      return "No thicknesses within the bounds were found to pass. The nearest design has a utilisation of "
          + CheckComparison.governingSteel(result.after())
          + ".";
    }
    String checks =
        result.passes()
            ? "passes every hull girder check"
            : "meets the "
                + (result.beyondSteel().isEmpty() ? "" : "other ")
                + (result.after().notChecked().isEmpty() ? "checks" : "checks that could be made");
    int count = result.changes().size();
    if (count == 0) {
      return "No change: the section "
          + checks
          + ", and no lighter plating within the bounds was found that does.";
    }
    return "Changing "
        + count
        + (count == 1 ? " strake " : " strakes ")
        + (result.addedTPerM() < 0 ? "saves " : "adds ")
        + Numbers.plain(Math.abs(result.addedTPerM()), 3)
        + " t for each metre of length and "
        + checks
        + "."
        + (result.removesSteel() ? " Local strength is not checked." : "");
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Check check : result.beyondSteel()) {
      notes.add(
          "Steel cannot cure "
              + check.criterion().label()
              + ": "
              + Numbers.grouped(check.demand().value(), 0)
              + " kN at the "
              + check.place()
              + ", where the limit is "
              + Numbers.grouped(check.capacity().value(), 0)
              + " kN. Change the loading, or raise the limit and optimise again.");
    }
    notes.addAll(CheckComparison.notChecked(result.after()));
    notes.add(
        result.bounds().describe()
            + (result.trials() > 1 ? " " + result.trials() + " designs were checked." : ""));
    notes.add(Proposal.LOCAL_STRENGTH);
    return notes;
  }

  @Override
  public Table summary() {
    return CheckComparison.byKind(
        result.before(), result.after(), result.found() ? "Proposed" : "Nearest");
  }

  @Override
  public Table members() {
    Table table =
        new Table()
            .text("Strake")
            .number("Now", "mm")
            .number("Proposed", "mm")
            .number("Change", "mm", 1)
            .number("Added", "t/m", 3);
    for (Change change : result.changes()) {
      table.row(
          change.part().name(),
          change.part().thicknessMm(),
          change.thicknessMm(),
          change.addedMm(),
          change.addedTPerM());
    }
    return table;
  }

  @Override
  public List<Part> parts() {
    return result.changes().stream().map(Change::part).toList();
  }

  @Override
  public List<MemberMap> maps() {
    return result.changes().isEmpty() ? List.of() : List.of(result.map());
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
    return new Json()
        .put("name", section())
        .put("passes", result.passes())
        .put(
            "beyond_steel",
            result.beyondSteel().stream().map(check -> check.criterion().label()).toList())
        .put("added_t_per_m", result.addedTPerM())
        .put("changes", result.changes().stream().map(ProposalReport::json).toList())
        .put("before", CheckComparison.json(result.before()))
        .put("after", CheckComparison.json(result.after()))
        .put("designs_checked", result.trials())
        .put("notice", Proposal.LOCAL_STRENGTH);
  }

  private static Json json(Change change) {
    return new Json()
        .put("name", change.part().name())
        .put("thickness_mm", change.part().thicknessMm())
        .put("proposed_thickness_mm", change.thicknessMm())
        .put("added_t_per_m", change.addedTPerM());
  }
}
