package org.hogsag.ui.views;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hogsag.core.formula.Formula;

/** The small print under a result. */
public final class Remarks {
  private Remarks() {}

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
