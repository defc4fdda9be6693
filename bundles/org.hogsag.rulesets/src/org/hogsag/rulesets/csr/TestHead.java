package org.hogsag.rulesets.csr;

import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.pressure.LiquidPressure;
import org.hogsag.loadcases.pressure.LiquidSpace;
import org.hogsag.loadcases.pressure.Pressure;

/** z_ST: the highest of the heads that Ch 4 Sec 6 lists for a kind of space. */
public final class TestHead {
  private TestHead() {}

  public static Pressure pressure(
      LiquidSpace tank, ContentRules.TankPlace place, Set<Formula> used) {
    used.add(CsrLoadFormula.TESTING_PRESSURE);
    double topM = tank.topM();
    if (place.hold()) {
      return LiquidPressure.testing(topM + 0.9);
    }
    double headM = topM + Math.max(tank.airPipeM(), 10 * tank.reliefBar());
    if (place.inDoubleBottom()) {
      headM = Math.max(headM, place.deckAtSideM());
    }
    return LiquidPressure.testing(place.aboveDoubleBottom() ? Math.max(headM, topM + 2.4) : headM);
  }
}
