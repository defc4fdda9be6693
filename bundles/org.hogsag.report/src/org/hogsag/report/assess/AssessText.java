package org.hogsag.report.assess;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hogsag.analysis.assess.AssessedCase;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.GoverningCase;
import org.hogsag.analysis.assess.HoldStudy;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.analysis.assess.MemberResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Text;

/** The assessment in words, for the terminal, the report and the workbench. */
public final class AssessText {
  static final String NOT_CHECKED =
      "Fine-mesh details, fatigue, double bottom deflection, and the buckling of pillars, cross ties and whole corrugations are not checked.";

  private AssessText() {}

  public static String of(Assessment result) {
    StringBuilder text =
        new StringBuilder(Text.wrap("", title(result.study()) + ": " + size(result) + "."));
    if (!result.members().isEmpty()) {
      text.append('\n').append(AssessTables.summary(result).toText()).append('\n');
    }
    if (!result.governingCases().isEmpty()) {
      text.append(Text.wrap("", governing(result)))
          .append("  ")
          .append(caseOption(result))
          .append("\n\n");
    }
    List<AssessedCase> missed = missed(result);
    if (!missed.isEmpty()) {
      text.append(AssessTables.targets(missed, target -> !AssessedCase.isMet(target)).toText())
          .append('\n');
    }
    return text.append(Text.findings(result.findings()))
        .append(Text.unconfirmed(result.formulas()))
        .append(Text.wrap("", NOT_CHECKED))
        .append('\n')
        .append(Text.wrap("", result.verdict() + ": " + verdict(result)))
        .toString();
  }

  public static String title(HoldStudy study) {
    return Text.oneLine(study.plan().shipName() + ", hold " + study.plan().holdName());
  }

  /** What was found, and how much of the hold and its cases that covers. */
  public static String verdict(Assessment result) {
    StringBuilder text = new StringBuilder();
    long judged = result.members().stream().filter(one -> !one.member().indicative()).count();
    long over = result.members().stream().filter(MemberResult::fails).count();
    text.append(
        judged == 0
            ? "No member was judged."
            : (over == 0 ? "All " + judged : over + " of " + judged)
                + (over == 0 ? " members meet the limits" : " members exceed a limit")
                + " from x = "
                + Numbers.plain(result.study().aftM(), 1)
                + " to "
                + Numbers.plain(result.study().foreM(), 1)
                + " m.");
    for (Measure measure : List.of(Measure.YIELD, Measure.BUCKLING)) {
      result.worst(measure).ifPresent(one -> text.append(' ').append(highest(one, measure)));
    }
    long indicative = result.members().size() - judged;
    if (indicative > 0) {
      long high =
          result.members().stream()
              .filter(one -> one.member().indicative() && one.utilisation() > 1)
              .count();
      text.append(
          " Members with assumed scantlings are not judged: "
              + indicative
              + ", of which "
              + high
              + " above 1.");
    }
    int missed = missed(result).size();
    text.append(
        missed == 0
            ? " Every case reaches its targets."
            : " "
                + missed
                + " of "
                + result.cases().size()
                + " cases miss a target, so their stresses cannot be relied on.");
    if (result.study().model().coarse()) {
      text.append(" The mesh is coarser than the rule's.");
    }
    if (!result.hasEveryCase()) {
      text.append(
          " Only "
              + result.cases().size()
              + " of the "
              + result.study().plan().cases().size()
              + " cases were solved.");
    }
    return text
        + (result.unsafe() ? " The hold may seem stronger than it is: see the findings." : "");
  }

  /** The option that has {@code loadcases} write only the governing cases. */
  public static String caseOption(Assessment result) {
    return result.governingCases().stream()
        .map(GoverningCase::id)
        .collect(Collectors.joining(",", "--case ", ""));
  }

  static String size(Assessment result) {
    return count(result.cases().size(), "case")
        + " of "
        + result.study().plan().loadRules()
        + ", "
        + count(result.size().unknowns(), "unknown")
        + ", "
        + count(result.size().panels(), "panel");
  }

  static String governing(Assessment result) {
    return "These cases bring each utilisation of "
        + Numbers.rounded(GoverningCase.NOTABLE)
        + " or more, and the highest, to within "
        + Numbers.plain(100 * (1 - GoverningCase.NEAR), 0)
        + " % of its worst. To write only their decks, give loadcases:";
  }

  private static List<AssessedCase> missed(Assessment result) {
    return result.cases().stream().filter(one -> !one.reachesTargets()).toList();
  }

  private static String highest(MemberResult one, Measure measure) {
    return "The highest "
        + measure.name().toLowerCase(Locale.ROOT)
        + " utilisation is "
        + Numbers.utilisation(one.utilisation(measure))
        + " ("
        + Text.oneLine(one.member().name())
        + ", "
        + one.worst(measure).orElseThrow().caseId()
        + ").";
  }

  private static String count(int count, String what) {
    return Numbers.grouped(count, 0) + " " + what + (count == 1 ? "" : "s");
  }
}
