package org.hogsag.report.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.NotChecked;
import org.hogsag.analysis.check.Outcome;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Status;

/** The outcome of a check in words, the same in every output. */
public final class Verdicts {
  private Verdicts() {}

  /** The stable word in JSON. */
  public static String id(Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  public static String headline(Outcome outcome) {
    int checked = outcome.checks().size();
    int missing = outcome.notChecked().size();
    String more = missing == 0 ? "" : "; " + missing + " not checked";
    return switch (outcome.verdict()) {
      case PASS -> "PASS: all " + checked + " criteria are met";
      case INCOMPLETE -> "INCOMPLETE: " + checked + " criteria are met" + more;
      case FAIL ->
          "FAIL: " + outcome.failed().size() + " of " + checked + " criteria not met" + more;
    };
  }

  public static String governing(Outcome outcome) {
    return outcome
        .governing()
        .map(check -> "Governing utilisation " + describe(check) + ".")
        .orElse("Nothing could be checked.");
  }

  /**
   * Such as "0.943: ultimate strength, seagoing, hogging, in section 'midship' (CSR-H Ch 5 Sec 2)".
   */
  public static String describe(Check check) {
    return Numbers.utilisation(check.utilisation())
        + ": "
        + check.criterion().label()
        + ", in section '"
        + check.criterion().section()
        + "' ("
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
        .collect(Collectors.joining(" and "));
  }
}
