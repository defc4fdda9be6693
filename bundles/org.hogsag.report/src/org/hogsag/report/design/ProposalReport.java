package org.hogsag.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.design.MemberMap;
import org.hogsag.analysis.design.Proposal;
import org.hogsag.analysis.design.Proposal.Change;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.profile.Profile;
import org.hogsag.report.Json;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.check.Verdicts;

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
    return Verdicts.status(result.verdict());
  }

  @Override
  public String headline() {
    String lead =
        result.beyondSteel().isEmpty()
            ? ""
            : "The section fails whatever its steel: a loading condition exceeds what the ship permits. ";
    return lead + outcome() + CheckComparison.incomplete(result.after());
  }

  private String outcome() {
    if (!result.found()) {
      return "No thicknesses within the bounds were found to pass. The nearest design has a utilisation of "
          + CheckComparison.governingSteel(result.after())
          + "."
          + (result.after().members().stream()
                  .anyMatch(each -> !each.part().isStrake() && !each.governing().passed())
              ? " Longitudinals fail, which another profile may cure."
              : "");
    }
    String checks =
        result.passes()
            ? Verdicts.withMembers(result.after())
                ? "passes every check"
                : "passes every hull girder check"
            : "meets the "
                + (result.beyondSteel().isEmpty() ? "" : "other ")
                + (result.after().notChecked().isEmpty() ? "checks" : "checks that could be made");
    int count = result.changes().size();
    String what =
        result.changes().stream().allMatch(change -> change.part().isStrake())
            ? " strake"
            : " member";
    if (count == 0) {
      return "No change: the section "
          + checks
          + ", and no lighter plating within the bounds was found that does.";
    }
    return "Changing "
        + count
        + what
        + (count == 1 ? " " : "s ")
        + (result.addedTPerM() < 0 ? "saves " : "adds ")
        + Numbers.plain(Math.abs(result.addedTPerM()), 3)
        + " t for each metre of length and "
        + checks
        + ".";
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
              + " "
              + check.demand().unit()
              + (check.place().isEmpty()
                  ? ""
                  : " at "
                      + (check.criterion().kind() == Kind.SHEAR_LIMIT ? "the " : "")
                      + check.place())
              + ", where the limit is "
              + Numbers.grouped(check.capacity().value(), 0)
              + " "
              + check.capacity().unit()
              + ". Change the loading, or raise the limit and optimise again.");
    }
    notes.addAll(CheckComparison.notChecked(result.after()));
    notes.add(
        result.bounds().describe()
            + (result.trials() > 1 ? " " + result.trials() + " designs were checked." : ""));
    notes.add(Proposal.LIMITS);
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
            .text("Member")
            .number("Now", "mm")
            .number("Proposed", "mm")
            .number("Change", "mm", 1)
            .number("Added", "t/m", 3);
    for (Change change : result.changes()) {
      table.row(
          change.part().name(),
          change.profile().isEmpty()
              ? (Object) change.part().thicknessMm()
              : change.part().scantling(),
          change.profile().<Object>map(Profile::toString).orElse(change.thicknessMm()),
          change.profile().isEmpty() ? Optional.of(change.addedMm()) : Table.NONE,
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
    return result.map().values().isEmpty() ? List.of() : List.of(result.map());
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
        .put(
            "changes",
            result.changes().stream()
                .filter(change -> change.part().isStrake())
                .map(ProposalReport::json)
                .toList())
        .put(
            "profile_changes",
            result.changes().stream()
                .filter(change -> !change.part().isStrake())
                .map(ProposalReport::profileJson)
                .toList())
        .put("before", CheckComparison.json(result.before()))
        .put("after", CheckComparison.json(result.after()))
        .put("designs_checked", result.trials())
        .put("notice", Proposal.LIMITS);
  }

  private static Json profileJson(Change change) {
    return new Json()
        .put("name", change.part().name())
        .put("profile", change.part().scantling())
        .put("proposed_profile", change.profile().map(Profile::toString))
        .put("added_t_per_m", change.addedTPerM());
  }

  private static Json json(Change change) {
    return new Json()
        .put("name", change.part().name())
        .put("thickness_mm", change.part().thicknessMm())
        .put("proposed_thickness_mm", change.thicknessMm())
        .put("added_t_per_m", change.addedTPerM());
  }
}
