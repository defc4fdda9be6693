package org.hogsag.rulesets.csrbc;

import org.hogsag.model.ship.FreeboardType;
import org.hogsag.model.ship.Particulars;

/**
 * The flood level on a corrugated bulkhead (CSR-BC Ch 4 Sec 6 [3.3]).
 *
 * @param smallTypeB under 50,000 t deadweight, with a type B freeboard
 * @param foremost the foremost corrugated bulkhead
 */
record FloodLevel(double depthM, boolean smallTypeB, boolean foremost) {
  /** Lighter cargo in non-homogeneous loading lowers the level. */
  public static final double LIGHT_CARGO_T_PER_M3 = 1.78;

  private static final double SMALL_SHIP_T = 50_000;

  /** A ship of unknown deadweight takes the higher level. */
  public static FloodLevel of(Particulars ship, boolean foremost) {
    Double deadweightT = ship.getDeadweightT();
    return new FloodLevel(
        ship.getDepthM(),
        deadweightT != null
            && deadweightT < SMALL_SHIP_T
            && ship.getFreeboardType() == FreeboardType.B,
        foremost);
  }

  /** For water alone and for homogeneous loading. */
  public double zM() {
    return depthM * ((foremost ? 1 : 0.9) - (smallTypeB ? 0.05 : 0));
  }

  public double nonHomogeneousZM(double densityTPerM3) {
    return zM() - (densityTPerM3 < LIGHT_CARGO_T_PER_M3 ? 0.05 * depthM : 0);
  }
}
