package org.hogsag.rulesets.s11;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas of UR S11. */
public enum S11Formula implements Formula {
  WAVE_MOMENT_S11("Vertical wave bending moment", "UR S11.2.2.1", Mark.SEEN),
  WAVE_SHEAR_FORCE_S11("Vertical wave shear force", "UR S11.2.2.2", Mark.SEEN),
  GROSS_SCANTLINGS_S11(
      "Section properties without a corrosion deduction",
      "UR S11.3, which has one only for buckling",
      Mark.DERIVED),
  BENDING_STRESS_S11("Permissible bending stress", "UR S11.3.1.1", Mark.SEEN),
  MINIMUM_MODULUS_S7("Minimum section modulus", "UR S7", Mark.SEEN),
  MINIMUM_INERTIA_S11("Minimum moment of inertia", "UR S11.3.1.2", Mark.SEEN),
  SHEAR_STRESS_S11("Permissible shear stress, by direct calculation", "UR S11.4.1", Mark.SEEN),
  MATERIAL_FACTOR_S4("Material factor k", "UR S4", Mark.SEEN),
  BUCKLING_S11("Buckling of plates and longitudinals", "UR S11.5", Mark.SEEN),
  OTHER_PLATES_S11(
      "Buckling of a bilge, or of a plate with a free edge, by UR S35",
      "Hogsag; UR S11.5 has no formula",
      Mark.OWN),
  ENDS_S11(
      "The permissible bending stress amidships also outside 0.4 L, where a class society may allow less",
      "Hogsag, on UR S11.3.2",
      Mark.OWN);

  private final String title;
  private final String clause;
  private final Mark mark;

  S11Formula(String title, String clause, Mark mark) {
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
