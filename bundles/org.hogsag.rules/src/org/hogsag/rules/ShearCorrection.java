package org.hogsag.rules;

import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.GirderFormula;

/** How a rule set corrects the still-water shear force of a bulk carrier at a bulkhead. */
public enum ShearCorrection {
  /** CSR-H: at every inner bulkhead, with the sign of the net load, so it can raise the force. */
  SIGNED(
      GirderFormula.SHEAR_CORRECTION_H,
      "Q_LC - C_d alpha (M/(B_H l_H) - rho T_LC), with C_d = -1 aft and 1 fore") {
    @Override
    public double correctedKN(double shearKN, double netLoadKN, boolean foreEnd) {
      return shearKN - (foreEnd ? netLoadKN : -netLoadKN);
    }
  },

  /** CSR-BC: only between unevenly loaded holds, and towards zero (KC 353, 453). */
  BETWEEN_UNEVEN_HOLDS(
      GirderFormula.SHEAR_CORRECTION_BC, "Q_LC - sign(Q_LC) alpha |M/(B_H l_H) - rho T_LC|") {
    @Override
    public double correctedKN(double shearKN, double netLoadKN, boolean foreEnd) {
      return shearKN - Math.signum(shearKN) * Math.abs(netLoadKN);
    }
  };

  /** KC 1051. */
  private static final double HOMOGENEOUS_RATIO = 1.2;

  private final Formula formula;
  private final String expression;

  ShearCorrection(Formula formula, String expression) {
    this.formula = formula;
    this.expression = expression;
  }

  /**
   * The force on one side of a bulkhead between two holds. The two end bulkheads of the cargo
   * region take no correction.
   *
   * @param netLoadKN of the hold on that side; see {@link HoldShear#netLoadKN}
   * @param foreEnd whether the bulkhead is that hold's fore end
   */
  public abstract double correctedKN(double shearKN, double netLoadKN, boolean foreEnd);

  /** Whether a bulkhead between homogeneously loaded holds takes no correction. */
  public boolean onlyBetweenUnevenHolds() {
    return this == BETWEEN_UNEVEN_HOLDS;
  }

  public Formula formula() {
    return formula;
  }

  public String expression() {
    return expression;
  }

  /**
   * Whether two holds are loaded non-homogeneously (KC 1051). A filling ratio corrected for the
   * cargo density is mass per volume of hold.
   */
  public static boolean uneven(double oneTPerM3, double otherTPerM3) {
    return Math.max(oneTPerM3, otherTPerM3)
        > HOMOGENEOUS_RATIO * Math.min(oneTPerM3, otherTPerM3) * (1 + 1e-12);
  }
}
