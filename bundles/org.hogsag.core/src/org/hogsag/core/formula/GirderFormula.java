package org.hogsag.core.formula;

/** The hull girder formulas that belong to no one rule set. */
public enum GirderFormula implements Formula {
  BLOCK_COEFFICIENT_FLOOR(
      "Block coefficient of at least 0.6 in the wave loads", "UR S11", Mark.SISTER_RULE),
  SINGLE_STEP_OT("Single-step ultimate sagging moment", "CSR-OT App A 2.1", Mark.RECALLED),
  TAPERED_CONDITION_MOMENT(
      "A loading condition's midship moment, tapered towards the ends as the limits are",
      "Hogsag",
      Mark.OWN),
  MATERIAL_FACTOR_BC("Material factor k", "CSR-BC", Mark.SEEN),
  EQUIVALENT_DECK_LINE("Lever V_D to a continuous trunk or coaming", "UR S5", Mark.SISTER_RULE),
  SIMPLIFIED_SHEAR_BC(
      "Permissible still-water shear force, simplified route",
      "CSR-BC Ch 5 Sec 1 [5.1.3]",
      Mark.RECALLED);

  private final String title;
  private final String clause;
  private final Mark mark;

  GirderFormula(String title, String clause, Mark mark) {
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
