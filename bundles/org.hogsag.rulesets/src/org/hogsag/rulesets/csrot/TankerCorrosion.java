package org.hogsag.rulesets.csrot;

import static org.hogsag.rulesets.csr.CorrosionSums.ballastMm;
import static org.hogsag.rulesets.csr.CorrosionSums.cargoOilMm;
import static org.hogsag.rulesets.csr.CorrosionSums.heatMm;
import static org.hogsag.rulesets.csr.CorrosionSums.totalMm;

import java.util.List;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.corrosion.Exposure;
import org.hogsag.idealisation.corrosion.Exposure.Detail;
import org.hogsag.idealisation.corrosion.Exposure.Space;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.rulesets.csr.CsrCorrosion;

/** The one-side values of CSR-OT Table 12.1.2, which add up to those of its Table 6.3.1, in mm. */
final class TankerCorrosion implements CorrosionTable {
  private static final double QUAY_MM = 0.5;

  /** The table has no dry cargo hold. */
  private final CorrosionTable inHolds;

  private final boolean draughtsKnown;
  private final double quayFootZM;
  private final double quayTopZM;

  /** Without a draught, the quay contact zone has no end on that side. */
  TankerCorrosion(Ship ship) {
    inHolds = new CsrCorrosion(ship, CsrOtFormula.CORROSION_HOLD_OT);
    Particulars particulars = ship.getParticulars();
    Double ballastM = particulars == null ? null : particulars.getNormalBallastDraughtM();
    double scantlingM =
        particulars == null ? Double.POSITIVE_INFINITY : particulars.getScantlingDraughtM();
    draughtsKnown = ballastM != null;
    quayFootZM = ballastM == null ? Double.NEGATIVE_INFINITY : ballastM - 0.3;
    quayTopZM = scantlingM + Math.max(0.25 * scantlingM, 2.2);
  }

  @Override
  public double platingMm(Exposure oneSide, Exposure otherSide) {
    if (oneSide.space() == Space.HOLD || otherSide.space() == Space.HOLD) {
      return inHolds.platingMm(oneSide, otherSide);
    }
    double quayMm = meetsQuay(oneSide) || meetsQuay(otherSide) ? QUAY_MM : 0;
    return totalMm(sideMm(oneSide) + sideMm(otherSide) + heatMm(oneSide, otherSide) + quayMm);
  }

  @Override
  public double stiffenerMm(Exposure around) {
    return switch (around.space()) {
      case HOLD -> inHolds.stiffenerMm(around);
      // Only the deck's plating has the higher value.
      case ATMOSPHERE -> totalMm(2);
      default -> totalMm(2 * (sideMm(around) + heatMm(around)));
    };
  }

  @Override
  public Set<Formula> formulas(Set<Space> spaces) {
    return spaces.contains(Space.HOLD)
        ? Set.of(CsrOtFormula.CORROSION_TABLE_OT, CsrOtFormula.CORROSION_HOLD_OT)
        : Set.of(CsrOtFormula.CORROSION_TABLE_OT);
  }

  @Override
  public List<Finding> findings(Set<Space> spaces) {
    return draughtsKnown || !spaces.contains(Space.SEA)
        ? List.of()
        : List.of(
            Finding.warning(
                "no-ballast-draught",
                "No normal ballast draught is given, so the corrosion addition of the quay contact zone reaches down to the bottom."));
  }

  /** The rule ends the zone where the hull narrows; here it runs the whole length. */
  private boolean meetsQuay(Exposure side) {
    return side.space() == Space.SEA
        && !side.has(Detail.NEAR_HORIZONTAL)
        && side.highZM() > quayFootZM
        && side.lowZM() < quayTopZM;
  }

  private static double sideMm(Exposure side) {
    return switch (side.space()) {
      case BALLAST -> ballastMm(side);
      case CARGO_OIL -> cargoOilMm(side);
      case ATMOSPHERE -> side.has(Detail.NEAR_HORIZONTAL) ? 1.7 : 1.0;
      case SEA -> 1.0;
      case FUEL, FRESH_WATER -> side.has(Detail.TANK_TOP) ? 1.0 : 0.7;
      case VOID, PIPE_TUNNEL -> 0.7;
      case DRY -> 0.5;
      case HOLD -> throw new IllegalArgumentException("CSR-OT has no value for a dry cargo hold");
    };
  }
}
