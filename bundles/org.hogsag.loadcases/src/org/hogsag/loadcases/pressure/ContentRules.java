package org.hogsag.loadcases.pressure;

import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Hull;

/**
 * A rule set's pressures of what holds and tanks contain. They need no mesh. Each method adds the
 * formulas that it rests on to {@code used}, and takes a {@link CalmSea} for the harbour.
 */
public interface ContentRules {
  Pressure dryCargo(BulkCargo cargo, DesignWave wave, Set<Formula> used);

  /** Of a full tank, whose centre of volume is given. */
  Pressure liquid(
      LiquidSpace tank, Vector3D centreM, Liquid liquid, DesignWave wave, Set<Formula> used);

  /** Of water up to the top of the space. */
  Pressure floodWater(
      LiquidSpace space, Vector3D centreM, Hull hull, DesignWave wave, Set<Formula> used);

  Pressure testWater(LiquidSpace tank, TankPlace place, Set<Formula> used);

  /** What a tank is full of. */
  enum Liquid {
    BALLAST,
    /** Ballast in a flow-through exchange. */
    OVERFLOWING,
    CARGO,
    /** Fuel, fresh water, or ballast in a hold. */
    OTHER
  }

  /**
   * Where a tank lies, which decides its test head. A double bottom tank that runs into a hopper is
   * both in and above the double bottom.
   */
  record TankPlace(
      boolean hold, boolean inDoubleBottom, boolean aboveDoubleBottom, double deckAtSideM) {}
}
