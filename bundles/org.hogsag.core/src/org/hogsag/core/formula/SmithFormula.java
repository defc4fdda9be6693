package org.hogsag.core.formula;

import static org.hogsag.core.formula.Mark.DERIVED;
import static org.hogsag.core.formula.Mark.OWN;
import static org.hogsag.core.formula.Mark.RECALLED;
import static org.hogsag.core.formula.Mark.SEEN;
import static org.hogsag.core.formula.Mark.SISTER_RULE;
import static org.hogsag.core.formula.Mark.THIRD_PARTY;

/** The formulas behind net scantlings, the idealisation and Smith's method. */
public enum SmithFormula implements Formula {
  NET_THICKNESS("Net thickness t_n50", "CSR-BC Ch 3; UR S11A", SEEN),
  OPENINGS("Deduction of openings", "CSR-BC Ch 5 Sec 1", SEEN),
  OPENINGS_AS_BC("Deduction of openings, as in CSR-BC", "CSR-H; CSR-OT", SISTER_RULE),
  BULB_AS_ANGLE("Bulb flat as an equivalent angle", "UR S11A Annex 2 4.3.8", SISTER_RULE),
  ELEMENT_DIVISION("Hard corner, stiffener and plate elements", "CSR-BC Ch 5 App 1; KC 499", SEEN),
  HARD_CORNER_NET(
      "Net thickness in the 20 t reach of a hard corner", "CSR-H Ch 5 App 2", SISTER_RULE),
  SNIPED_STIFFENERS("Sniped stiffeners carry no load", "CSR-BC Ch 5 App 1; KC 520", SEEN),
  FREE_EDGE_PANEL(
      "Plating with a free edge as a wider supported panel", "Hogsag, from plate theory", OWN),
  LONG_PANEL(
      "Unstiffened long panel between hard corners", "Hogsag, from CSR-BC Ch 5 App 1 [2.2.8]", OWN),
  NEAR_SQUARE_GUARD(
      "Guard on the curve of near-square panels", "Hogsag, on CSR-BC Ch 5 App 1 [2.2.8]", OWN),
  SHORTENING_CURVES("Load-end shortening curves", "CSR-BC Ch 5 App 1 [2.2.3] to [2.2.8]", SEEN),
  TWO_PASS_STEELS("Two passes for a stiffener and plating of different steels", "KC 519", SEEN),
  TORSIONAL_FORM_A("Torsional reference stress, older form", "UR S11A Annex 2 4.4.4", SISTER_RULE),
  TORSIONAL_FORM_B("Torsional reference stress, newer form", "UR S35", SISTER_RULE),
  FINAL_CURVATURE_OT("Final curvature of CSR-OT", "CSR-OT App A", RECALLED),
  SHEAR_FLOW("Multi-cell shear flow", "UR S11A Annex 1", DERIVED),
  SHEAR_BESIDE_OPENING(
      "Shear stress in the plating left beside an opening", "Hogsag, from statics", OWN),
  DAMAGED_MEMBERS("Which members a damage removes", "CSR-H Ch 5 Sec 3", SEEN),
  FREE_NEUTRAL_AXIS(
      "Neutral axis free to move and rotate", "Equilibrium of the damaged section", DERIVED),
  RESIDUAL_FIXED_AXIS(
      "Residual moment with a horizontal neutral axis", "CSR-H Ch 5 Sec 3", THIRD_PARTY);

  private final String title;
  private final String clause;
  private final Mark mark;

  SmithFormula(String title, String clause, Mark mark) {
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
