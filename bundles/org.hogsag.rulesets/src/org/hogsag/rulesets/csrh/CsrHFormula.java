package org.hogsag.rulesets.csrh;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The hull girder formulas of CSR-H. */
public enum CsrHFormula implements Formula {
  WAVE_COEFFICIENT_H("Wave coefficient", "CSR-H Ch 4", Mark.SISTER_RULE),
  WAVE_MOMENT_H("Vertical wave bending moment", "CSR-H Ch 4", Mark.SISTER_RULE),
  WAVE_SHEAR_H("Vertical wave shear force", "CSR-H Ch 4", Mark.THIRD_PARTY),
  HORIZONTAL_WAVE_MOMENT_H("Horizontal wave bending moment", "CSR-H Ch 4", Mark.SISTER_RULE),
  SCENARIO_FACTOR_H("Wave loads x 0.4 in harbour and x 0.8 flooded", "CSR-H Ch 4", Mark.SEEN),
  MINIMUM_STILL_WATER_H("Minimum still-water moment", "CSR-H Ch 4", Mark.THIRD_PARTY),
  ULTIMATE_H("Ultimate strength criterion and gamma_M", "CSR-H Ch 5 Sec 2", Mark.SEEN),
  ULTIMATE_LOAD_FACTORS_H(
      "Partial factors gamma_S and gamma_W", "CSR-H Ch 5 Sec 2", Mark.THIRD_PARTY),
  RESIDUAL_RESISTANCE("Residual strength: gamma_RD and C_NA", "CSR-H Ch 5 Sec 3", Mark.SEEN),
  RESIDUAL_LOAD_FACTORS(
      "Residual strength criterion, gamma_SD and gamma_WD", "CSR-H Ch 5 Sec 3", Mark.THIRD_PARTY),
  DAMAGE_EXTENT("Extent of collision and grounding damage", "CSR-H Ch 5 Sec 3", Mark.THIRD_PARTY),
  DAMAGE_LOCATION("Location of collision and grounding damage", "CSR-H Ch 5 Sec 3", Mark.RECALLED),
  BENDING_STRESS_H("Permissible bending stress", "CSR-H Ch 5 Sec 1", Mark.SISTER_RULE),
  FLOODED_STRESS_H(
      "Permissible bending and shear stresses when flooded", "CSR-H Ch 5 Sec 1", Mark.RECALLED),
  MINIMUM_MODULUS_H("Minimum section modulus", "CSR-H Ch 5 Sec 1", Mark.THIRD_PARTY),
  MINIMUM_INERTIA_H("Minimum moment of inertia", "CSR-H Ch 5 Sec 1", Mark.THIRD_PARTY),
  SHEAR_STRESS_H(
      "Permissible shear stress and shear capacity Q_R", "CSR-H Ch 5 Sec 1", Mark.SISTER_RULE),
  SHEAR_CORRECTION_H("Shear force correction dQ_mdf", "CSR-H Ch 5 Sec 1", Mark.RECALLED),
  HEADING_FACTOR("Heading factor f_beta, 1.05 at sea", "CSR-H Ch 5 Sec 2", Mark.THIRD_PARTY),
  DOUBLE_BOTTOM_FACTOR("Double bottom factor gamma_DB", "CSR-H Ch 5 Sec 2", Mark.THIRD_PARTY),
  CORROSION_TOTAL_H("Total corrosion addition, with a reserve of 0.5 mm", "CSR-H", Mark.SEEN),
  CORROSION_SIDES_H(
      "One-side corrosion additions of CSR-H, taken as those of CSR-BC",
      "CSR-H corrosion table",
      Mark.SISTER_RULE),
  HARMONISED_SMITH(
      "Elements, curves and steps of CSR-H, taken as those of CSR-BC and UR S11A",
      "CSR-H Ch 5 App 2",
      Mark.SISTER_RULE);

  private final String title;
  private final String clause;
  private final Mark mark;

  CsrHFormula(String title, String clause, Mark mark) {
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
