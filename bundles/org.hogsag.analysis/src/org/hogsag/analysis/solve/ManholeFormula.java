package org.hogsag.analysis.solve;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;

/** How a web is judged whose manholes are not meshed. */
public enum ManholeFormula implements Formula {
  FE_MANHOLE_SHEAR;

  @Override
  public String title() {
    return "Shear stress in way of manholes, raised by h / (h - h0)";
  }

  @Override
  public String clause() {
    return "CSR-H Ch 7 Sec 2";
  }

  @Override
  public Mark mark() {
    return Mark.RECALLED;
  }
}
