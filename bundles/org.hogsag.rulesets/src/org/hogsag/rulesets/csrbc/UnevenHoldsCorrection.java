package org.hogsag.rulesets.csrbc;

import org.hogsag.core.formula.Formula;
import org.hogsag.rules.ShearCorrection;

/** Only between unevenly loaded holds, and towards zero (KC 353, 453). */
final class UnevenHoldsCorrection implements ShearCorrection {
  @Override
  public double correctedKN(double shearKN, double netLoadKN, boolean foreEnd) {
    return shearKN - Math.signum(shearKN) * Math.abs(netLoadKN);
  }

  @Override
  public boolean onlyBetweenUnevenHolds() {
    return true;
  }

  @Override
  public Formula formula() {
    return CsrBcFormula.SHEAR_CORRECTION_BC;
  }

  @Override
  public String expression() {
    return "Q_LC - sign(Q_LC) alpha |M/(B_H l_H) - rho T_LC|";
  }
}
