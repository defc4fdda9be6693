package org.hogsag.core.formula;

/** Hull girder loads and criteria. A formula has one entry for each mark that it carries. */
public enum GirderFormula implements Formula {
  WAVE_COEFFICIENT_H("Wave coefficient", "CSR-H Ch 4", Mark.THIRD_PARTY),
  WAVE_COEFFICIENT("Wave coefficient", "CSR-BC Ch 4; CSR-OT; UR S11", Mark.SEEN),
  BLOCK_COEFFICIENT_FLOOR(
      "Block coefficient of at least 0.6 in the wave loads", "UR S11", Mark.SISTER_RULE),
  WAVE_MOMENT_H("Vertical wave bending moment", "CSR-H Ch 4", Mark.THIRD_PARTY),
  WAVE_MOMENT_BC("Vertical wave bending moment", "CSR-BC Ch 4 Sec 3 [3.1.1]", Mark.SEEN),
  WAVE_MOMENT_OT("Vertical wave bending moment", "CSR-OT, as UR S11", Mark.SISTER_RULE),
  WAVE_MOMENT_ENDS("Wave moment outside 0.4 L to 0.65 L", "UR S11", Mark.SISTER_RULE),
  WAVE_SHEAR_H("Vertical wave shear force", "CSR-H Ch 4", Mark.THIRD_PARTY),
  WAVE_SHEAR_S11(
      "Vertical wave shear force", "CSR-BC Ch 4 Sec 3; CSR-OT; as UR S11", Mark.SISTER_RULE),
  HORIZONTAL_WAVE_MOMENT_H("Horizontal wave bending moment", "CSR-H Ch 4", Mark.THIRD_PARTY),
  HORIZONTAL_WAVE_MOMENT_BC("Horizontal wave bending moment", "CSR-BC Ch 4 Sec 3", Mark.RECALLED),
  HEADING_FACTOR("Heading factor f_beta, 1.05 at sea", "CSR-H Ch 5 Sec 2", Mark.THIRD_PARTY),
  SCENARIO_FACTOR_H(
      "Wave loads x 0.4 in harbour and x 0.8 flooded", "CSR-H Ch 4", Mark.THIRD_PARTY),
  HARBOUR_WAVE_MOMENT_BC(
      "Wave moment x 0.4 in harbour", "CSR-BC Ch 4 Sec 3 [3.1.3]; KC 1026", Mark.SEEN),
  FLOODED_WAVE_MOMENT_BC(
      "Wave moment x 0.8 flooded", "CSR-BC Ch 4 Sec 3; UR S17", Mark.SISTER_RULE),
  SCENARIO_SHEAR_BC(
      "Wave shear force x 0.4 in harbour and x 0.8 flooded", "CSR-BC Ch 4 Sec 3", Mark.RECALLED),
  MINIMUM_STILL_WATER_H("Minimum still-water moment", "CSR-H Ch 4", Mark.THIRD_PARTY),
  MINIMUM_STILL_WATER_OT(
      "Minimum still-water moment, with the 0.171 of CSR-H", "CSR-OT", Mark.THIRD_PARTY),
  MINIMUM_HARBOUR_STILL_WATER(
      "Harbour minimum of 1.25 times the seagoing one", "CSR-H Ch 4; CSR-OT", Mark.RECALLED),
  PRELIMINARY_STILL_WATER_BC(
      "Preliminary still-water moment", "CSR-BC Ch 4 Sec 3 [2.2.2]; KC 119, 283, 673", Mark.SEEN),
  PRELIMINARY_DISTRIBUTION_BC(
      "Preliminary still-water moment away from amidships",
      "CSR-BC Ch 4 Sec 3 [2.2.2]",
      Mark.RECALLED),
  HARBOUR_STILL_WATER_BC(
      "Permissible still-water loads in harbour", "CSR-BC Ch 5 Sec 1 [5.2]", Mark.RECALLED),
  ULTIMATE_H("Ultimate strength criterion and gamma_M", "CSR-H Ch 5 Sec 2", Mark.SEEN),
  ULTIMATE_LOAD_FACTORS_H(
      "Partial factors gamma_S and gamma_W", "CSR-H Ch 5 Sec 2", Mark.THIRD_PARTY),
  DOUBLE_BOTTOM_FACTOR("Double bottom factor gamma_DB", "CSR-H Ch 5 Sec 2", Mark.THIRD_PARTY),
  ULTIMATE_BC("Ultimate strength criterion", "CSR-BC Ch 5 Sec 2; KC 366", Mark.SEEN),
  ULTIMATE_OT("Ultimate strength criterion", "CSR-OT Sec 9/1; KC 973", Mark.SEEN),
  SINGLE_STEP_OT("Single-step ultimate sagging moment", "CSR-OT App A 2.1", Mark.RECALLED),
  RESIDUAL_RESISTANCE("Residual strength: gamma_RD and C_NA", "CSR-H Ch 5 Sec 3", Mark.SEEN),
  RESIDUAL_LOAD_FACTORS(
      "Residual strength criterion, gamma_SD and gamma_WD", "CSR-H Ch 5 Sec 3", Mark.THIRD_PARTY),
  DAMAGE_EXTENT("Extent of collision and grounding damage", "CSR-H Ch 5 Sec 3", Mark.THIRD_PARTY),
  DAMAGE_LOCATION("Location of collision and grounding damage", "CSR-H Ch 5 Sec 3", Mark.RECALLED),
  MATERIAL_FACTOR_BC("Material factor k", "CSR-BC", Mark.SEEN),
  MATERIAL_FACTOR("Material factor k, as in CSR-BC", "CSR-H; CSR-OT", Mark.SISTER_RULE),
  EQUIVALENT_DECK_LINE("Lever V_D to a continuous trunk or coaming", "UR S5", Mark.SISTER_RULE),
  BENDING_STRESS_H("Permissible bending stress", "CSR-H Ch 5 Sec 1", Mark.RECALLED),
  BENDING_STRESS_BC("Permissible bending stress", "CSR-BC Ch 5 Sec 1 [3]", Mark.RECALLED),
  BENDING_STRESS_OT(
      "Permissible bending stress", "CSR-OT, hull girder bending strength", Mark.SEEN),
  MINIMUM_MODULUS_H("Minimum section modulus", "CSR-H Ch 5 Sec 1", Mark.THIRD_PARTY),
  MINIMUM_MODULUS_BC("Minimum section modulus", "CSR-BC Ch 5 Sec 1 [4.2.1]", Mark.RECALLED),
  MINIMUM_MODULUS_OT(
      "Minimum section modulus", "CSR-OT, hull girder bending strength", Mark.RECALLED),
  MINIMUM_INERTIA_H("Minimum moment of inertia", "CSR-H Ch 5 Sec 1", Mark.THIRD_PARTY),
  MINIMUM_INERTIA_BC("Minimum moment of inertia", "CSR-BC Ch 5 Sec 1 [4]", Mark.RECALLED),
  MINIMUM_INERTIA_OT(
      "Minimum moment of inertia", "CSR-OT, hull girder bending strength", Mark.RECALLED),
  SHEAR_STRESS_H(
      "Permissible shear stress and shear capacity Q_R", "CSR-H Ch 5 Sec 1", Mark.RECALLED),
  SHEAR_STRESS_BC(
      "Permissible shear stress, by direct calculation",
      "CSR-BC Ch 5 Sec 1 [2.2.1]; KC 459, 685",
      Mark.SEEN),
  SHEAR_STRESS_OT("Permissible shear stress", "CSR-OT, hull girder shear strength", Mark.SEEN),
  SHEAR_CORRECTION_H("Shear force correction dQ_mdf", "CSR-H Ch 5 Sec 1", Mark.RECALLED),
  SHEAR_CORRECTION_BC("Shear force correction dQ_C", "CSR-BC Ch 5 Sec 1 [2.2.2]", Mark.RECALLED),
  PERMISSIBLE_SHEAR_BC(
      "Permissible still-water shear force, direct route",
      "CSR-BC Ch 5 Sec 1 [5.1.2]",
      Mark.RECALLED),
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
