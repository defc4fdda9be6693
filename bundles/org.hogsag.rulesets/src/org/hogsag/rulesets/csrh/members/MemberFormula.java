package org.hogsag.rulesets.csrh.members;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas of the member checks. */
public enum MemberFormula implements Formula {
  DESIGN_LOAD_SETS(
      "Design load sets of shell, tanks and holds", "CSR-H Ch 6 Sec 2 [2.1]", Mark.SEEN),
  DESIGN_LOAD_SETS_RECALLED(
      "Design load sets of heavy and alternate cargo, other tanks and flooding",
      "CSR-H Ch 6 Sec 2 [2.1]",
      Mark.RECALLED),
  MEMBER_GIRDER_STRESS(
      "Hull girder stress in a member, by load case",
      "CSR-H Ch 6 Sec 2; Ch 8 Sec 3",
      Mark.SISTER_RULE),
  LEAST_DECK_PRESSURE(
      "Least green sea pressure on the deck, as in CSR-BC", "CSR-H Ch 4 Sec 5", Mark.SISTER_RULE),
  PLATING_PRESSURE("Thickness of plating under pressure", "CSR-H Ch 6 Sec 4", Mark.SISTER_RULE),
  BILGE_THICKNESS("Thickness of a rounded bilge", "CSR-H Ch 6 Sec 4", Mark.SISTER_RULE),
  FENDER_THICKNESS(
      "Thickness of the side in the fender zone", "CSR-H Ch 6 Sec 4", Mark.SISTER_RULE),
  CARGO_FLOOR_FACTOR(
      "Factor chi on the inner bottom and hopper of a bulk hold",
      "CSR-H Ch 6 Sec 4 and 5",
      Mark.THIRD_PARTY),
  FLOODING_FACTOR("Factor chi of 1.15 under flood water", "CSR-H Ch 6 Sec 4 and 5", Mark.RECALLED),
  STIFFENER_PRESSURE(
      "Modulus and web of a stiffener under pressure", "CSR-H Ch 6 Sec 5", Mark.THIRD_PARTY),
  STIFFENER_SPANS(
      "Spans, shear depth and attached plating of a stiffener", "CSR-H Ch 3 Sec 7", Mark.RECALLED),
  MINIMUM_THICKNESS(
      "Minimum thickness of plating and stiffeners", "CSR-H Ch 6 Sec 3", Mark.THIRD_PARTY),
  MINIMUM_GIRDER_THICKNESS("Minimum thickness of primary members", "CSR-H Ch 6 Sec 3", Mark.SEEN),
  SLENDERNESS("Slenderness of plates and stiffeners", "CSR-H Ch 8 Sec 2", Mark.SISTER_RULE),
  MEMBER_BUCKLING_STRESSES(
      "Stress combinations for buckling under hull girder loads",
      "CSR-H Ch 8 Sec 3",
      Mark.SISTER_RULE);

  private final String title;
  private final String clause;
  private final Mark mark;

  MemberFormula(String title, String clause, Mark mark) {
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
