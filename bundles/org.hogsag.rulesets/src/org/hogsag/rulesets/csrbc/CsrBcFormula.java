package org.hogsag.rulesets.csrbc;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The hull girder formulas of CSR-BC. */
public enum CsrBcFormula implements Formula {
  WAVE_MOMENT_BC("Vertical wave bending moment", "CSR-BC Ch 4 Sec 3 [3.1.1]", Mark.SEEN),
  HORIZONTAL_WAVE_MOMENT_BC("Horizontal wave bending moment", "CSR-BC Ch 4 Sec 3", Mark.RECALLED),
  PRELIMINARY_STILL_WATER_BC(
      "Preliminary still-water moment", "CSR-BC Ch 4 Sec 3 [2.2.2]; KC 119, 283, 673", Mark.SEEN),
  PRELIMINARY_DISTRIBUTION_BC(
      "Preliminary still-water moment away from amidships",
      "CSR-BC Ch 4 Sec 3 [2.2.2]",
      Mark.RECALLED),
  HARBOUR_STILL_WATER_BC(
      "Permissible still-water loads in harbour", "CSR-BC Ch 5 Sec 1 [5.2]", Mark.RECALLED),
  ULTIMATE_BC("Ultimate strength criterion", "CSR-BC Ch 5 Sec 2; KC 366", Mark.SEEN),
  BENDING_STRESS_BC("Permissible bending stress", "CSR-BC Ch 5 Sec 1 [3]", Mark.RECALLED),
  MINIMUM_MODULUS_BC("Minimum section modulus", "CSR-BC Ch 5 Sec 1 [4.2.1]", Mark.RECALLED),
  MINIMUM_INERTIA_BC("Minimum moment of inertia", "CSR-BC Ch 5 Sec 1 [4]", Mark.RECALLED),
  SHEAR_STRESS_BC(
      "Permissible shear stress, by direct calculation",
      "CSR-BC Ch 5 Sec 1 [2.2.1]; KC 459, 685",
      Mark.SEEN),
  SHEAR_CORRECTION_BC("Shear force correction dQ_C", "CSR-BC Ch 5 Sec 1 [2.2.2]", Mark.RECALLED),
  PERMISSIBLE_SHEAR_BC(
      "Permissible still-water shear force, direct route",
      "CSR-BC Ch 5 Sec 1 [5.1.2]",
      Mark.RECALLED),
  BOW_FLARE_PRESSURE("Bow flare pressure", "CSR-BC Ch 4 Sec 5 [4.1]", Mark.RECALLED),
  SLAMMING_PRESSURE("Bottom slamming pressure", "CSR-BC Ch 4 Sec 5 [4.2]", Mark.RECALLED),
  CORROSION_SIDES("One-side corrosion additions", "CSR-BC Ch 3 Sec 3 Table 1", Mark.SEEN),
  CORROSION_TOTAL_BC(
      "Total corrosion addition, with a reserve of 0.5 mm", "CSR-BC Ch 3 Sec 3", Mark.RECALLED);

  private final String title;
  private final String clause;
  private final Mark mark;

  CsrBcFormula(String title, String clause, Mark mark) {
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
