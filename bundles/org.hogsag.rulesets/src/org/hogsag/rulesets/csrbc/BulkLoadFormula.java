package org.hogsag.rulesets.csrbc;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas behind the FE load cases of CSR-BC. One that mixes marks carries the weakest. */
public enum BulkLoadFormula implements Formula {
  ACCELERATION_PARAMETER(
      "Acceleration parameter a0, and heave", "CSR-BC Ch 4 Sec 2", Mark.SISTER_RULE),
  SWAY_AND_SURGE("Sway and surge accelerations", "CSR-BC Ch 4 Sec 2", Mark.THIRD_PARTY),
  ROLL_MOTION("Roll period and angle", "CSR-BC Ch 4 Sec 2", Mark.SISTER_RULE),
  PITCH_MOTION("Pitch period and angle", "CSR-BC Ch 4 Sec 2", Mark.RECALLED),
  DEFAULT_STABILITY("Default GM and roll radius", "CSR-BC Ch 4 Sec 2", Mark.SEEN),
  ACCELERATIONS("Combined and rotational accelerations", "CSR-BC Ch 4 Sec 2", Mark.RECALLED),
  COMBINATION_FACTORS("Load combination factors", "CSR-BC Ch 4 Sec 4, KC 485", Mark.SEEN),
  DRAUGHT_RATIO("T_LC / T_S as the ratio in the factors", "CSR-BC Ch 4 Sec 4", Mark.RECALLED),
  WAVE_MOMENT_CHOICE(
      "Hogging or sagging M_wv by the sign of C_WV", "CSR-BC Ch 4 Sec 4", Mark.SISTER_RULE),
  HEAD_SEA_PRESSURE("Wave pressure in H and F: p_HF, k_l, k_p", "CSR-BC Ch 4 Sec 5", Mark.RECALLED),
  ROLL_SEA_PRESSURE("Wave pressure in R", "CSR-BC Ch 4 Sec 5", Mark.RECALLED),
  BEAM_SEA_PRESSURE("Wave pressure in P", "CSR-BC Ch 4 Sec 5", Mark.RECALLED),
  WATERLINE_CORRECTION("Wave pressure above the waterline", "CSR-BC Ch 4 Sec 5", Mark.SISTER_RULE),
  DECK_PRESSURE("Pressure on exposed decks", "CSR-BC Ch 4 Sec 5, KC 671, KC 995", Mark.SEEN),
  CARGO_STATIC_PRESSURE(
      "Static dry bulk pressure and K_C", "CSR-BC Ch 4 Sec 6, KC 471, KC 907", Mark.SEEN),
  CARGO_INERTIA_HEAD_SEA("Inertial dry bulk pressure in H", "CSR-BC Ch 4 Sec 6", Mark.SISTER_RULE),
  CARGO_INERTIA_BEAM_SEA(
      "Inertial dry bulk pressure in R and P", "CSR-BC Ch 4 Sec 6, KC 471", Mark.SEEN),
  CARGO_SLOPE_SHEAR(
      "Dry bulk shear on hoppers and lower stools", "CSR-BC Ch 4 Sec 6", Mark.SISTER_RULE),
  CARGO_BOTTOM_SHEAR("Dry bulk shear on the inner bottom", "CSR-BC Ch 4 Sec 6", Mark.SEEN),
  LIQUID_STATIC_PRESSURE("Static liquid pressure", "CSR-BC Ch 4 Sec 6", Mark.SISTER_RULE),
  LIQUID_GREATER_HEAD(
      "The greater of the air pipe's head and the relief pressure",
      "CSR-BC Ch 4 Sec 6",
      Mark.RECALLED),
  LIQUID_INERTIA("Inertial liquid pressure", "CSR-BC Ch 4 Sec 6, KC 317", Mark.SEEN),
  LIQUID_REFERENCE_POINT(
      "Angle that finds reference point B", "CSR-BC Ch 4 Sec 6, KC 860", Mark.RECALLED),
  FLOW_THROUGH_PRESSURE(
      "Flow-through exchange pressure", "CSR-BC Ch 4 Sec 6, KC 226, KC 801", Mark.SISTER_RULE),
  LOADING_PATTERNS("Loading patterns and still-water shares", "CSR-BC Ch 4 Sec 7", Mark.SEEN),
  NEIGHBOUR_CONTENTS(
      "Contents of the outer holds and wing tanks", "CSR-BC Ch 4 App 2", Mark.DOUBTFUL),
  SHEAR_CASE_ROWS("Patterns and bulkheads of the shear cases", "CSR-BC Ch 4 App 2", Mark.DOUBTFUL),
  FATIGUE_CONDITIONS(
      "Loading conditions for fatigue", "CSR-BC Ch 4 App 3, KC 571, KC 673", Mark.RECALLED),
  LIQUID_CARGO_PATTERNS(
      "Full cargo tanks in the bulk carrier patterns", "CSR-BC Ch 4 Sec 7", Mark.OWN),
  FE_END_CONDITIONS("End conditions of the hold model", "CSR-BC Ch 7 Sec 2", Mark.SEEN),
  FE_TARGETS("Targets of the bending and shear analyses", "CSR-BC Ch 7 Sec 2", Mark.SEEN),
  DIRECT_METHOD("End moments by the direct method", "CSR-BC Ch 7 Sec 2", Mark.RECALLED),
  SUPERIMPOSITION("Hull girder stress by superimposition", "CSR-BC Ch 7 Sec 2", Mark.RECALLED),
  FLOOD_PRESSURE(
      "Pressure on the boundaries of a flooded hold", "CSR-BC Ch 4 Sec 6", Mark.RECALLED),
  FE_YIELD_CRITERION("Von Mises stress at most 235 / k", "CSR-BC Ch 7 Sec 2", Mark.SEEN);

  private final String title;
  private final String clause;
  private final Mark mark;

  BulkLoadFormula(String title, String clause, Mark mark) {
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
