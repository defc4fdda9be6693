package org.hogsag.rulesets.csrot;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas of CSR-OT. */
public enum CsrOtFormula implements Formula {
  WAVE_MOMENT_OT("Vertical wave bending moment", "CSR-OT, as UR S11", Mark.SISTER_RULE),
  MINIMUM_STILL_WATER_OT(
      "Minimum still-water moment, with the 0.171 of CSR-H", "CSR-OT", Mark.THIRD_PARTY),
  ULTIMATE_OT("Ultimate strength criterion", "CSR-OT Sec 9/1; KC 973", Mark.SEEN),
  BENDING_STRESS_OT(
      "Permissible bending stress", "CSR-OT, hull girder bending strength", Mark.SEEN),
  MINIMUM_MODULUS_OT(
      "Minimum section modulus", "CSR-OT, hull girder bending strength", Mark.RECALLED),
  MINIMUM_INERTIA_OT(
      "Minimum moment of inertia", "CSR-OT, hull girder bending strength", Mark.RECALLED),
  SHEAR_STRESS_OT("Permissible shear stress", "CSR-OT, hull girder shear strength", Mark.SEEN),
  CORROSION_HOLD_OT(
      "Corrosion additions in a dry cargo hold, as in CSR-BC", "Hogsag; CSR-OT has none", Mark.OWN),
  CORROSION_TABLE_OT("Corrosion additions", "CSR-OT Sec 6/3.2; Tables 6.3.1 and 12.1.2", Mark.SEEN);

  private final String title;
  private final String clause;
  private final Mark mark;

  CsrOtFormula(String title, String clause, Mark mark) {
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
