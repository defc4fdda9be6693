package org.hogsag.rules.cargo;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** The formulas behind the surface of dry bulk cargo. */
public enum CargoFormula implements Formula {
  CARGO_SURFACE_FULL("Cargo surface of a full hold", "CSR-BC Ch 4 Sec 6, KC 1025", Mark.SEEN),
  CARGO_SURFACE_HEAP("Cargo surface of a part-filled hold", "CSR-BC Ch 4 Sec 6", Mark.SISTER_RULE),
  CARGO_SURFACE_SMALL_HEAP("Cargo surface of a small heap", "CSR-BC Ch 4 Sec 6, KC 851", Mark.SEEN),
  CARGO_SURFACE_TINY_HEAP(
      "Heap within the inner bottom or the flat top", "CSR-BC Ch 4 Sec 6", Mark.DERIVED);

  private final String title;
  private final String clause;
  private final Mark mark;

  CargoFormula(String title, String clause, Mark mark) {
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
