package org.hogsag.balance;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;
import org.hogsag.model.ship.Ship;

/** What a balance takes from the rules, and what it assumes where the ship is silent. */
public enum BalanceFormula implements Formula {
  GENERATED_HULL_FORM("Hull form generated from the main dimensions", "Hogsag", Mark.OWN),
  DEFAULT_LIGHTWEIGHT("Default distribution of the lightweight", "Hogsag", Mark.OWN),
  DEFAULT_TANKS("Default peak tanks and consumables", "Hogsag", Mark.OWN),
  HOLD_FLOODING_BC(
      "Flooding of each hold, and permeabilities", "CSR-BC Ch 4 Sec 3 [2.4]", Mark.SEEN),
  HOLD_FLOODING(
      "Flooding of each hold, and permeabilities, taken as those of CSR-BC",
      "CSR-BC Ch 4 Sec 3 [2.4]",
      Mark.SISTER_RULE),
  DESIGN_CONDITIONS_BC("Design loading conditions", "CSR-BC Ch 4 Sec 7 [2]", Mark.SEEN),
  DESIGN_CONDITIONS(
      "Design loading conditions, taken as those of CSR-BC",
      "CSR-BC Ch 4 Sec 7 [2]",
      Mark.SISTER_RULE);

  private final String title;
  private final String clause;
  private final Mark mark;

  BalanceFormula(String title, String clause, Mark mark) {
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

  /** The rule text that was seen is that of CSR-BC, so it confirms nothing for other rules. */
  public static Formula flooding(Ship ship) {
    return isCsrBc(ship) ? HOLD_FLOODING_BC : HOLD_FLOODING;
  }

  public static Formula designConditions(Ship ship) {
    return isCsrBc(ship) ? DESIGN_CONDITIONS_BC : DESIGN_CONDITIONS;
  }

  private static boolean isCsrBc(Ship ship) {
    return "CSR-BC".equalsIgnoreCase(ship.getRuleSet());
  }
}
