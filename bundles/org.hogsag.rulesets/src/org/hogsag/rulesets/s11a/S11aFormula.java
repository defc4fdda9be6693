package org.hogsag.rulesets.s11a;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas of UR S11A. */
public enum S11aFormula implements Formula {
  CORROSION_S11A("Corrosion additions and net thickness", "UR S11A.1.3", Mark.SEEN),
  WAVE_PARAMETER_S11A("Wave parameter", "UR S11A.2.3.1", Mark.SEEN),
  WAVE_MOMENT_S11A("Vertical wave bending moment", "UR S11A.2.3.2", Mark.SEEN),
  WAVE_SHEAR_S11A("Vertical wave shear force", "UR S11A.2.3.3", Mark.SEEN),
  STIFFNESS_S11A("Stiffness criterion", "UR S11A.3.2", Mark.SEEN),
  BENDING_STRESS_S11A("Permissible bending stress", "UR S11A.3.3.2", Mark.SEEN),
  SHEAR_STRESS_S11A("Permissible shear stress", "UR S11A.3.3.3", Mark.SEEN),
  MATERIAL_FACTOR_S11A("Material factor k", "UR S4; UR S33 1.4.1", Mark.SEEN),
  ULTIMATE_S11A("Ultimate strength criterion", "UR S11A.5.4", Mark.SEEN),
  SMITH_S11A("Elements, curves and steps of the ultimate moment", "UR S11A Annex 3", Mark.SEEN),
  BUCKLING_CRITERION_S11A("Buckling criterion and its stress combinations", "UR S11A.4", Mark.SEEN),
  STATIC_PRESSURE_S11A(
      "The sea at the scantling draught, and each full tank alone, as the static pressure on a longitudinal",
      "Hogsag, on UR S11A Annex 2 4.4.3",
      Mark.OWN),
  ENDS_S11A(
      "The criteria of 0.2 L to 0.75 L also towards the ends, in place of those of the class society",
      "Hogsag, on UR S11A.1.1.3",
      Mark.OWN);

  private final String title;
  private final String clause;
  private final Mark mark;

  S11aFormula(String title, String clause, Mark mark) {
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
