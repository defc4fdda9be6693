package org.hogsag.rulesets.csr;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas behind the FE load cases that CSR-BC and CSR-H share. */
public enum CsrLoadFormula implements Formula {
  FULL_HOLD_MASS("M_Full", "CSR-BC Ch 4 Sec 7", Mark.RECALLED),
  TESTING_CONDITION(
      "Each tank tested alone, out of the water, with no moment", "CSR-BC Ch 4 Sec 6", Mark.OWN),
  TESTING_PRESSURE("Tank testing pressure", "CSR-BC Ch 4 Sec 6", Mark.SISTER_RULE),
  HYDROSTATIC_PRESSURE("Still-water sea pressure", "CSR-BC Ch 4 Sec 5", Mark.SISTER_RULE),
  LIGHT_ALTERNATE(
      "Alternate loading with the light cargo that fills the hold",
      "Hogsag, on the question of KC 819",
      Mark.OWN),
  CONDITION_CONTENTS(
      "Holds and tanks of a loading condition, from its masses", "Hogsag, on KC 492", Mark.OWN),
  SHEAR_TARGET_CORRECTION(
      "Shear target with the lesser correction of the two holds added back",
      "CSR-H Ch 7 Sec 2",
      Mark.RECALLED);

  private final String title;
  private final String clause;
  private final Mark mark;

  CsrLoadFormula(String title, String clause, Mark mark) {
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
