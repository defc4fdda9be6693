package org.hogsag.analysis.panel;

import static org.hogsag.core.formula.Mark.RECALLED;
import static org.hogsag.core.formula.Mark.SEEN;
import static org.hogsag.core.formula.Mark.SISTER_RULE;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The buckling formulas. Those of the unified requirements stand in for the CSR's own. */
public enum BucklingFormula implements Formula {
  BUCKLING_S35("Buckling capacity of plates and stiffeners", "UR S35 Sec 5", SEEN),
  BUCKLING_S11A(
      "Buckling capacity of plates and stiffeners, older method", "UR S11A Annex 2", SEEN),
  BUCKLING_AS_S35(
      "Buckling capacity of CSR-H, taken as that of UR S35", "CSR-H Ch 8 Sec 5", SISTER_RULE),
  BUCKLING_BIAXIAL_OLD(
      "Transverse stress in the older stiffener method",
      "CSR-H Ch 8 Sec 5, early editions",
      RECALLED),
  BUCKLING_ALLOWABLE(
      "Allowable buckling utilisation of 1.0, and 0.8 for static loads",
      "CSR-H Ch 8 Sec 1 [3.3]",
      SISTER_RULE),
  BUCKLING_HOLD_SAFETY(
      "Safety factor of 1.15 for stiffeners around a bulk carrier's hold",
      "CSR-H Ch 8 Sec 5",
      RECALLED);

  private final String title;
  private final String clause;
  private final Mark mark;

  BucklingFormula(String title, String clause, Mark mark) {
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
