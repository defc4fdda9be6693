package org.hogsag.core.formula;

import static org.hogsag.core.formula.Mark.DERIVED;
import static org.hogsag.core.formula.Mark.DOUBTFUL;
import static org.hogsag.core.formula.Mark.OWN;
import static org.hogsag.core.formula.Mark.RECALLED;
import static org.hogsag.core.formula.Mark.SEEN;
import static org.hogsag.core.formula.Mark.SISTER_RULE;
import static org.hogsag.core.formula.Mark.THIRD_PARTY;

/** The formulas behind the FE load cases. One that mixes marks carries the weakest. */
public enum LoadFormula implements Formula {
  ACCELERATION_PARAMETER("Acceleration parameter a0; heave, sway, surge", "Ch 4 Sec 2", RECALLED),
  ROLL_MOTION("Roll period and angle", "Ch 4 Sec 2", RECALLED),
  PITCH_MOTION("Pitch period and angle", "Ch 4 Sec 2", RECALLED),
  DEFAULT_STABILITY("Default GM and roll radius", "Ch 4 Sec 2", SEEN),
  ACCELERATIONS("Combined and rotational accelerations", "Ch 4 Sec 2", RECALLED),
  COMBINATION_FACTORS("Load combination factors", "Ch 4 Sec 4, KC 485", SEEN),
  DRAUGHT_RATIO("T_LC / T_S as the ratio in the factors", "Ch 4 Sec 4", RECALLED),
  WAVE_MOMENT_CHOICE("Hogging or sagging M_wv by the sign of C_WV", "Ch 4 Sec 4", RECALLED),
  HYDROSTATIC_PRESSURE("Still-water sea pressure", "Ch 4 Sec 5", SISTER_RULE),
  HEAD_SEA_PRESSURE("Wave pressure in H and F: p_HF, k_l, k_p", "Ch 4 Sec 5", RECALLED),
  ROLL_SEA_PRESSURE("Wave pressure in R", "Ch 4 Sec 5", RECALLED),
  BEAM_SEA_PRESSURE("Wave pressure in P", "Ch 4 Sec 5", RECALLED),
  WATERLINE_CORRECTION("Wave pressure above the waterline", "Ch 4 Sec 5", RECALLED),
  DECK_PRESSURE("Pressure on exposed decks", "Ch 4 Sec 5, KC 671, KC 995", SEEN),
  CARGO_SURFACE_FULL("Cargo surface of a full hold", "Ch 4 Sec 6, KC 1025", SEEN),
  CARGO_SURFACE_HEAP("Cargo surface of a part-filled hold", "Ch 4 Sec 6", THIRD_PARTY),
  CARGO_SURFACE_SMALL_HEAP("Cargo surface of a small heap", "Ch 4 Sec 6, KC 851", SEEN),
  CARGO_SURFACE_TINY_HEAP("Heap within the inner bottom or the flat top", "Ch 4 Sec 6", DERIVED),
  CARGO_STATIC_PRESSURE("Static dry bulk pressure and K_C", "Ch 4 Sec 6, KC 471, KC 907", SEEN),
  CARGO_INERTIA_HEAD_SEA("Inertial dry bulk pressure in H", "Ch 4 Sec 6", RECALLED),
  CARGO_INERTIA_BEAM_SEA("Inertial dry bulk pressure in R and P", "Ch 4 Sec 6, KC 471", SEEN),
  CARGO_SLOPE_SHEAR("Dry bulk shear on hoppers and lower stools", "Ch 4 Sec 6", RECALLED),
  CARGO_BOTTOM_SHEAR("Dry bulk shear on the inner bottom", "Ch 4 Sec 6", SEEN),
  LIQUID_STATIC_PRESSURE("Static liquid pressure", "Ch 4 Sec 6", RECALLED),
  LIQUID_INERTIA("Inertial liquid pressure", "Ch 4 Sec 6, KC 317", SEEN),
  LIQUID_REFERENCE_POINT("Angle that finds reference point B", "Ch 4 Sec 6, KC 860", RECALLED),
  FLOW_THROUGH_PRESSURE("Flow-through exchange pressure", "Ch 4 Sec 6, KC 226, KC 801", RECALLED),
  TESTING_PRESSURE("Tank testing pressure", "Ch 4 Sec 6", RECALLED),
  LOADING_PATTERNS("Loading patterns and still-water shares", "Ch 4 Sec 7", SEEN),
  FULL_HOLD_MASS("M_Full", "Ch 4 Sec 7", RECALLED),
  NEIGHBOUR_CONTENTS("Contents of the outer holds and wing tanks", "Ch 4 App 2", DOUBTFUL),
  SHEAR_CASE_ROWS("Patterns and bulkheads of the shear cases", "Ch 4 App 2", DOUBTFUL),
  FATIGUE_CONDITIONS("Loading conditions for fatigue", "Ch 4 App 3, KC 571, KC 673", RECALLED),
  TESTING_CONDITION("Each tank tested alone, out of the water, with no moment", "Ch 4 Sec 6", OWN),
  LIQUID_CARGO_PATTERNS("Full cargo tanks in the bulk carrier patterns", "Ch 4 Sec 7", OWN),
  FE_END_CONDITIONS("End conditions of the hold model", "Ch 7 Sec 2", SEEN),
  FE_TARGETS("Targets of the bending and shear analyses", "Ch 7 Sec 2", SEEN),
  DIRECT_METHOD("End moments by the direct method", "Ch 7 Sec 2", RECALLED),
  SUPERIMPOSITION("Hull girder stress by superimposition", "Ch 7 Sec 2", RECALLED);

  private final String title;
  private final String clause;
  private final Mark mark;

  LoadFormula(String title, String clause, Mark mark) {
    this.title = title;
    this.clause = "CSR-BC " + clause;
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
