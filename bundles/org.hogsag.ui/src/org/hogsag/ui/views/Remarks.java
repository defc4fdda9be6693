package org.hogsag.ui.views;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;

/** The small print under a result. */
public final class Remarks {
  private Remarks() {}

  /** The findings come first, as only a few lines are in sight. */
  public static String of(
      Collection<Finding> findings, List<String> lines, Collection<Formula> used) {
    return of(Stream.concat(lines(findings).stream(), lines.stream()).toList(), used);
  }

  /** One line for each finding, the gravest first. */
  public static List<String> lines(Collection<Finding> findings) {
    return Finding.gravestFirst(findings).stream().map(Finding::labelled).toList();
  }

  public static String of(List<String> lines, Collection<Formula> used) {
    List<String> all = new ArrayList<>(lines);

    List<Formula> unconfirmed = Formula.unconfirmed(used);
    if (!unconfirmed.isEmpty()) {
      all.add("Formulas not confirmed against the rule text (" + unconfirmed.size() + "):");
      unconfirmed.forEach(
          formula -> all.add("\u2022 " + formula.title() + " (" + formula.clause() + ")"));
    }
    all.add(org.hogsag.report.Text.NO_APPROVAL);
    return String.join("\n", all);
  }
}
