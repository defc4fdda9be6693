package org.hogsag.analysis.assess;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** How FE stresses are brought to the buckling formulas. */
public enum AssessFormula implements Formula {
  FE_REFERENCE_STRESSES(
      "Reference stresses of a panel, taken as those of UR S35",
      "CSR-H Ch 8 App 1",
      Mark.SISTER_RULE),
  FE_PANEL_METHODS(
      "Method A for boundaries and B for webs, with stresses of the half-corroded model",
      "CSR-H Ch 8 Sec 4",
      Mark.RECALLED),
  FE_SINGLE_SIDE(
      "Stresses for the check of a single side with clamped short edges",
      "CSR-H Ch 8 Sec 4",
      Mark.RECALLED),
  FE_CORRUGATION_BUCKLING(
      "Local buckling of corrugations, at the elements of greatest stress",
      "CSR-H Ch 8 Sec 4",
      Mark.RECALLED);

  private final String title;
  private final String clause;
  private final Mark mark;

  AssessFormula(String title, String clause, Mark mark) {
    this.title = title;
    this.clause = clause;
    this.mark = mark;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String clause() {
    return clause;
  }

  @Override
  public Mark mark() {
    return mark;
  }
}
