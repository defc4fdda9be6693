package org.hogsag.rulesets.csrh;

import org.hogsag.core.formula.Formula;
import org.hogsag.rules.ShearCorrection;

/** At every inner bulkhead, with the sign of the net load, so it can raise the force. */
final class SignedCorrection implements ShearCorrection {
  @Override
  public double correctedKN(double shearKN, double netLoadKN, boolean foreEnd) {
    return shearKN - (foreEnd ? netLoadKN : -netLoadKN);
  }

  @Override
  public boolean onlyBetweenUnevenHolds() {
    return false;
  }

  @Override
  public Formula formula() {
    return CsrHFormula.SHEAR_CORRECTION_H;
  }

  @Override
  public String expression() {
    return "Q_LC - C_d alpha (M/(B_H l_H) - rho T_LC), with C_d = -1 aft and 1 fore";
  }
}
