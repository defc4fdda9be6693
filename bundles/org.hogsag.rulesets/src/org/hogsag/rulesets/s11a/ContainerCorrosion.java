package org.hogsag.rulesets.s11a;

import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.corrosion.Exposure;
import org.hogsag.idealisation.corrosion.Exposure.Space;

/** UR S11A.1.3.2, which has no zones, no rounding and no minimum. */
final class ContainerCorrosion implements CorrosionTable {
  private static final double RESERVE_MM = 0.5;

  @Override
  public double platingMm(Exposure oneSide, Exposure otherSide) {
    return sideMm(oneSide) + sideMm(otherSide) + RESERVE_MM;
  }

  @Override
  public double stiffenerMm(Exposure around) {
    return platingMm(around, around);
  }

  @Override
  public Set<Formula> formulas(Set<Space> spaces) {
    return Set.of(S11aFormula.CORROSION_S11A);
  }

  private static double sideMm(Exposure side) {
    return switch (side.space()) {
      case SEA, ATMOSPHERE, BALLAST, HOLD -> 1.0;
      case CARGO_OIL, FUEL, FRESH_WATER, VOID, PIPE_TUNNEL, DRY -> 0.5;
    };
  }
}
