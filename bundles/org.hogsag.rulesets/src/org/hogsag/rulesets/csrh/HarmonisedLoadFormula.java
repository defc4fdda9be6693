package org.hogsag.rulesets.csrh;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/**
 * The formulas behind the motions, pressures and FE load cases of CSR-H. One that mixes marks
 * carries the weakest.
 */
public enum HarmonisedLoadFormula implements Formula {
  COMBINATIONS_H(
      "Patterns, draughts and still-water shares of the FE combinations",
      "Hogsag, for CSR-H Ch 4 Sec 8",
      Mark.OWN),
  CARGO_DENSITY_FACTOR_H(
      "Density factor f_cd = 0.88 of cargo tanks at sea", "CSR-H Ch 4 Sec 6", Mark.RECALLED),
  FE_ENDS_H(
      "End links, and end beams of 1/25 of the inertia and 1/80 of the area",
      "CSR-H Ch 7 Sec 2",
      Mark.RECALLED),
  FE_TARGETS_H("Targets of moment and shear force", "CSR-H Ch 7 Sec 2", Mark.RECALLED),
  FE_TORQUE_TARGET_H(
      "Place of the torque target, and zero for tankers", "CSR-H Ch 7 Sec 2", Mark.RECALLED),
  FE_ADJUSTMENT_H(
      "Adjustment of axial force, shear, bending and torsion",
      "CSR-H Ch 7 Sec 2",
      Mark.SISTER_RULE),
  FE_YIELD_H(
      "Permissible FE stress: 235 / k, and 0.8 of it without waves",
      "CSR-H Ch 7 Sec 2",
      Mark.SISTER_RULE),
  MOTIONS_H("Roll, pitch, surge, sway and heave", "CSR-H Ch 4 Sec 3", Mark.THIRD_PARTY),
  ACCELERATIONS_H("Combined accelerations", "CSR-H Ch 4 Sec 3", Mark.SISTER_RULE),
  DEFAULT_STABILITY_H("Default GM and roll radius", "CSR-H Ch 4 Sec 3", Mark.SEEN),
  BALLAST_STABILITY_H(
      "Default GM and roll radius of a bulk carrier in normal ballast",
      "CSR-H Ch 4 Sec 3",
      Mark.RECALLED),
  COMBINATION_FACTORS_H(
      "Load combination factors of the 22 dynamic load cases",
      "CSR-H Ch 4 Sec 2",
      Mark.THIRD_PARTY),
  LOAD_CASE_HEADING_H("f_beta of the dynamic load cases", "CSR-H Ch 4 Sec 4", Mark.THIRD_PARTY),
  HEAD_SEA_PRESSURE_H("Wave pressure in HSM, HSA and FSM", "CSR-H Ch 4 Sec 5", Mark.THIRD_PARTY),
  BEAM_SEA_PRESSURE_H("Wave pressure in BSR and BSP", "CSR-H Ch 4 Sec 5", Mark.THIRD_PARTY),
  OBLIQUE_SEA_PRESSURE_H("Wave pressure in OST", "CSR-H Ch 4 Sec 5", Mark.THIRD_PARTY),
  BOW_SEA_PRESSURE_H(
      "Wave pressure in OSA, whose k_a has one source", "CSR-H Ch 4 Sec 5", Mark.RECALLED),
  GREEN_SEA_H("Green sea, linear between the deck edges", "CSR-H Ch 4 Sec 5", Mark.SISTER_RULE),
  WAVE_TORQUE_H("Wave torsional moment", "CSR-H Ch 4 Sec 4", Mark.RECALLED),
  BULK_PRESSURE_H(
      "Pressure and shear of dry bulk cargo, with K_C = 0 under an overhang",
      "CSR-H Ch 4 Sec 6",
      Mark.SISTER_RULE),
  LIQUID_PRESSURE_H(
      "Static and dynamic liquid pressure, with the ullage factors of cargo tanks",
      "CSR-H Ch 4 Sec 6",
      Mark.SISTER_RULE),
  HARBOUR_BALLAST_H("Ballast tanks overflowing in harbour", "CSR-H Ch 4 Sec 6", Mark.RECALLED),
  BALLAST_HOLD_H(
      "Ballast hold filled to the top of the coaming, with no air pipe",
      "CSR-H Ch 4 Sec 6",
      Mark.RECALLED),
  FLOOD_PRESSURE_H(
      "Pressure of flood water, and its least head d_0", "CSR-H Ch 4 Sec 6", Mark.RECALLED);

  private final String title;
  private final String clause;
  private final Mark mark;

  HarmonisedLoadFormula(String title, String clause, Mark mark) {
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
