package org.hogsag.report.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Json;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.check.Verdicts;

/** What the design tools say about a section's checks. */
final class CheckComparison {
  private CheckComparison() {}

  /** The worst check of each kind afterwards, beside the worst of that kind before. */
  static Table byKind(SectionCheck before, SectionCheck after, String afterName) {
    Table table =
        new Table().text("Check").utilisation("Before").utilisation(afterName).text("Governed by");
    for (Kind kind : Kind.values()) {
      long missing =
          after.notChecked().stream().filter(each -> each.criterion().kind() == kind).count();
      Optional<Check> worst = worst(after, kind);
      if (worst.isEmpty() && missing == 0) {
        continue;
      }
      boolean failed = worst.filter(check -> !check.passed()).isPresent();
      List<String> remarks = new ArrayList<>();
      worst.ifPresent(
          check ->
              remarks.add(
                  check.criterion().condition()
                      + ", "
                      + check.criterion().direction()
                      + (failed ? ": not met" : "")));
      if (missing > 0) {
        remarks.add(missing + " not checked");
      }
      table.markedRow(
          failed ? Status.FAIL : missing > 0 ? Status.WARNING : Status.PLAIN,
          kind.label(),
          worst(before, kind).map(Check::utilisation),
          worst.map(Check::utilisation),
          String.join("; ", remarks));
    }
    return table;
  }

  /** Such as "0.982 (ultimate strength, seagoing, sagging)". */
  static String governing(SectionCheck section) {
    return describe(section.governing());
  }

  /** The same, of the checks that steel can cure. */
  static String governingSteel(SectionCheck section) {
    return describe(
        section.listed().stream()
            .filter(check -> check.criterion().kind().curedBySteel())
            .max(Comparator.comparingDouble(Check::utilisation)));
  }

  /** The end of a headline; empty if every criterion was checked. */
  static String incomplete(SectionCheck section) {
    int count = section.notChecked().size();
    if (count == 0) {
      return section.verdict() == Verdict.INCOMPLETE
          ? " The section may seem stronger than it is, so this is not a pass."
          : "";
    }
    return " "
        + count
        + (count == 1 ? " criterion was" : " criteria were")
        + " not checked"
        + (section.failed().isEmpty() ? ", so this is not a pass." : ".");
  }

  private static String describe(Optional<Check> worst) {
    return worst
        .map(
            check ->
                Numbers.utilisation(check.utilisation()) + " (" + check.criterion().label() + ")")
        .orElse("not known");
  }

  static Json json(SectionCheck section) {
    return new Json()
        .put("verdict", Verdicts.id(section.verdict()))
        .put("utilisation", section.governing().map(Check::utilisation))
        .put("governing", section.governing().map(check -> check.criterion().label()))
        .put("failed", section.failed().stream().map(check -> check.criterion().label()).toList())
        .put("not_checked", Verdicts.notChecked(section));
  }

  static List<String> notChecked(SectionCheck section) {
    return Verdicts.notChecked(section).stream().map(line -> "Not checked: " + line).toList();
  }

  private static Optional<Check> worst(SectionCheck section, Kind kind) {
    return section.listed().stream()
        .filter(check -> check.criterion().kind() == kind)
        .max(Comparator.comparingDouble(Check::utilisation));
  }
}
