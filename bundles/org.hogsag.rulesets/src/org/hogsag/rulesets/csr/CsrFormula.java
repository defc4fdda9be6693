package org.hogsag.rulesets.csr;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas that carry one mark in several of the rule sets. */
public enum CsrFormula implements Formula {
  WAVE_COEFFICIENT("Wave coefficient", "CSR-BC Ch 4; CSR-OT; UR S11", Mark.SEEN),
  WAVE_MOMENT_ENDS("Wave moment outside 0.4 L to 0.65 L", "UR S11", Mark.SISTER_RULE),
  WAVE_SHEAR_S11(
      "Vertical wave shear force", "CSR-BC Ch 4 Sec 3; CSR-OT; as UR S11", Mark.SISTER_RULE),
  HARBOUR_WAVE_MOMENT_BC(
      "Wave moment x 0.4 in harbour", "CSR-BC Ch 4 Sec 3 [3.1.3]; KC 1026", Mark.SEEN),
  FLOODED_WAVE_MOMENT_BC(
      "Wave moment x 0.8 flooded", "CSR-BC Ch 4 Sec 3; UR S17", Mark.SISTER_RULE),
  SCENARIO_SHEAR_BC(
      "Wave shear force x 0.4 in harbour and x 0.8 flooded", "CSR-BC Ch 4 Sec 3", Mark.RECALLED),
  MINIMUM_HARBOUR_STILL_WATER(
      "Harbour minimum of 1.25 times the seagoing one", "CSR-H Ch 4; CSR-OT", Mark.RECALLED),
  MATERIAL_FACTOR("Material factor k, as in CSR-BC", "CSR-H; CSR-OT", Mark.SISTER_RULE),
  CORROSION_CARGO_OIL(
      "Corrosion additions in cargo oil tanks",
      "CSR-H corrosion table; as CSR-OT Table 12.1.2",
      Mark.SISTER_RULE),
  CORROSION_HEATED_CARGO(
      "Corrosion additions beside heated cargo, as in CSR-OT",
      "CSR-H corrosion table",
      Mark.RECALLED),
  BULKHEAD_DEDUCTION(
      "Thickness deduction for shear on bulkheads between cargo tanks",
      "CSR-OT Sec 8/1.3.3; CSR-H Ch 5 Sec 1 [3.4]",
      Mark.RECALLED);

  private final String title;
  private final String clause;
  private final Mark mark;

  CsrFormula(String title, String clause, Mark mark) {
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
