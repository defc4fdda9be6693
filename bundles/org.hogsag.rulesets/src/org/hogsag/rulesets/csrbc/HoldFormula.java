package org.hogsag.rulesets.csrbc;

import static org.hogsag.core.formula.Mark.OWN;
import static org.hogsag.core.formula.Mark.RECALLED;
import static org.hogsag.core.formula.Mark.SEEN;
import static org.hogsag.core.formula.Mark.SISTER_RULE;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas behind hold mass curves and the flooded hold. */
public enum HoldFormula implements Formula {
  MASS_CURVE_ONE_HOLD(
      "Mass curves of one hold at sea", "CSR-BC Ch 4 App 1, as proposed in KC 633", SEEN),
  MASS_CURVE_TWO_HOLDS(
      "Mass curves of two adjacent holds at sea",
      "CSR-BC Ch 4 App 1, as proposed in KC 633; KC 515",
      SEEN),
  MASS_CURVE_TWO_HEIGHTS(
      "Each of two adjacent holds with its own height h", "CSR-BC Ch 4 App 1", RECALLED),
  MASS_CURVE_HARBOUR(
      "Mass curves in harbour", "CSR-BC Ch 4 Sec 7 [3.6.1] and [3.6.3]; KC 987", SEEN),
  BULKHEAD_FLOOD_LEVEL("Flood level on a corrugated bulkhead", "CSR-BC Ch 4 Sec 6 [3.3]", SEEN),
  BULKHEAD_FLOOD_PRESSURE(
      "Pressure and force on a corrugation in a flooded hold",
      "CSR-BC Ch 4 Sec 6 [3.3]; UR S18",
      SISTER_RULE),
  BULKHEAD_WATER_ALONE(
      "Flood water alone as a case of its own", "CSR-BC Ch 4 Sec 6 [3.3.6]; KC 565", SEEN),
  BULKHEAD_CARGO_MASS("M_H or M_HD, without 0.1 M_H, in a flooded hold", "KC 805", SEEN),
  BULKHEAD_NOT_CYLINDRICAL(
      "Cargo up to the deck in a hold that is not cylindrical",
      "CSR-BC Ch 4 Sec 6 [1.1.2]; KC 406, 741",
      SEEN),
  BULKHEAD_WORST_DENSITY(
      "Search for the worst cargo density", "Hogsag, on the question of KC 859", OWN);

  private final String title;
  private final String clause;
  private final Mark mark;

  HoldFormula(String title, String clause, Mark mark) {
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
