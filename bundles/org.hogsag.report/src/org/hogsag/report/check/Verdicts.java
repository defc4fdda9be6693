package org.hogsag.report.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Coverage;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.NotChecked;
import org.hogsag.analysis.check.Outcome;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.Stretch;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.report.Status;

/** The outcome of a check in words, the same in every output. */
public final class Verdicts {
  private Verdicts() {}

  /** The stable word in JSON. */
  public static String id(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  /** The verdict, with the stretch of the ship that it is true for. */
  public static String headline(ShipCheck ship) {
    int checked = ship.listed().size();
    int missing = ship.notChecked().size();
    long doubts = ship.findings().stream().filter(Finding::lowersVerdict).count();
    String more =
        " "
            + stretches(Stretch.joined(ship.coverage().stream().map(Coverage::stretch).toList()))
            + (missing == 0 ? "" : "; " + missing + " not checked")
            + (doubts == 0
                ? ""
                : "; "
                    + doubts
                    + (doubts == 1 ? " finding forbids" : " findings forbid")
                    + " a pass");
    return switch (ship.verdict()) {
      case PASS -> "PASS: all " + checked + " criteria are met" + more;
      case INCOMPLETE -> "INCOMPLETE: " + checked + " criteria are met" + more;
      case FAIL -> "FAIL: " + ship.failed().size() + " of " + checked + " criteria not met" + more;
    };
  }

  /** Such as "from x = 117.4 to 143.2 m and at x = 200 m". */
  public static String stretches(List<Stretch> stretches) {
    return stretches.stream()
        .map(
            each ->
                each.fromXM() == each.toXM()
                    ? "at x = " + Numbers.rounded(each.fromXM()) + " m"
                    : "from x = "
                        + Numbers.rounded(each.fromXM())
                        + " to "
                        + Numbers.rounded(each.toXM())
                        + " m")
        .collect(Collectors.joining(" and "));
  }

  /** Such as "Section 'midship' at x = 130.3 m, for hold 6, from x = 117.4 to 143.2 m". */
  public static String title(SectionCheck section) {
    List<String> holds = section.plan().holds().stream().map(Labels::name).toList();
    return "Section '"
        + section.name()
        + "' at x = "
        + Numbers.rounded(section.xM())
        + " m"
        + (holds.isEmpty()
            ? ""
            : ", for " + holds(holds) + ", " + stretches(section.plan().covered()));
  }

  /** What the verdict leaves out, in sentences. */
  public static List<String> limits(ShipCheck ship) {
    List<String> holds = ship.holdsWithoutSection();
    List<String> lines = new ArrayList<>();
    if (!holds.isEmpty()) {
      lines.add(
          "No section stands for "
              + holds(holds)
              + ", so the verdict does not cover "
              + (holds.size() == 1 ? "it." : "them."));
    }
    lines.add(
        withMembers(ship)
            ? "Only longitudinal members are checked: not frames, floors or bulkheads, so not the scantlings of flooded corrugations (KC 565), nor impact loads or fatigue."
            : "Only the hull girder is checked: not local strength, buckling of single panels or fatigue.");
    return lines;
  }

  public static boolean withMembers(Outcome outcome) {
    return !outcome.about(Kind.Subject.MEMBER).isEmpty();
  }

  /** The checks that are not met, worst first, with only the worst of each member. */
  public static List<Check> worstFailures(Outcome outcome) {
    Set<List<String>> members = new HashSet<>();
    return outcome.failed().stream()
        .filter(
            check ->
                check.criterion().kind().subject() != Kind.Subject.MEMBER
                    || members.add(
                        List.of(check.criterion().section(), check.criterion().direction())))
        .toList();
  }

  /** How the loading conditions stand against what the ship permits; empty if none was checked. */
  public static Optional<String> loadings(Outcome outcome) {
    List<Check> checks = outcome.about(Kind.Subject.LOADING);
    long failed = checks.stream().filter(check -> !check.passed()).count();
    String against =
        checks.stream()
            .map(
                check ->
                    check.criterion().kind() == Kind.HOLD_MASS
                        ? "hold mass curves"
                        : "still-water limits")
            .distinct()
            .collect(Collectors.joining(" and "));
    return checks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Loading conditions against the "
                + against
                + ": "
                + (failed == 0
                    ? "within them."
                    : failed + " of " + checks.size() + " checks not met."));
  }

  private static String holds(List<String> names) {
    return (names.size() == 1 ? "hold " : "holds ") + String.join(", ", names);
  }

  public static String governing(Outcome outcome) {
    return outcome
        .governing()
        .map(check -> "Governing utilisation " + describe(check) + ".")
        .orElse("Nothing could be checked.");
  }

  /** Such as "0.943: ultimate strength, seagoing, hogging, in section 'midship' at x = 130 m". */
  public static String describe(Check check) {
    return Numbers.utilisation(check.utilisation())
        + ": "
        + check.criterion().label()
        + ", in section '"
        + check.criterion().section()
        + "' at x = "
        + Numbers.rounded(check.xM())
        + " m ("
        + check.criterion().clause()
        + ")"
        + (check.passed() || check.place().isEmpty() ? "" : ", at " + check.place());
  }

  /** One sentence for each missing input, with the criteria that lack it. */
  public static List<String> notChecked(Outcome outcome) {
    Map<String, List<NotChecked>> byReason =
        outcome.notChecked().stream()
            .collect(
                Collectors.groupingBy(NotChecked::reason, LinkedHashMap::new, Collectors.toList()));
    return byReason.entrySet().stream()
        .map(entry -> labels(entry.getValue()) + ": " + entry.getKey() + ".")
        .toList();
  }

  public static Status status(Verdict verdict) {
    return switch (verdict) {
      case PASS -> Status.PASS;
      case INCOMPLETE -> Status.WARNING;
      case FAIL -> Status.FAIL;
    };
  }

  static String result(Check check) {
    return check.passed() ? "pass" : "FAIL";
  }

  private static String labels(List<NotChecked> criteria) {
    return criteria.stream()
        .map(each -> each.criterion().kind().label())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
