package org.hogsag.rulesets.csrh;

import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Physics;
import org.hogsag.loadcases.pressure.BulkCargo;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.pressure.LiquidPressure;
import org.hogsag.loadcases.pressure.LiquidSpace;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.rules.cargo.CargoFormula;
import org.hogsag.rulesets.csr.TestHead;

/**
 * The internal pressures of Ch 4 Sec 6. Densities are taken as given: f_cd belongs to the pattern.
 */
public final class HarmonisedContents implements ContentRules {
  private static final double LEAST_RELIEF_KPA = 25;
  private static final double LENGTHWISE_ULLAGE = 0.62;
  private static final double SIDEWAYS_ULLAGE = 0.67;

  /** A heap has its centre of gravity at half its height. */
  @Override
  public Pressure dryCargo(BulkCargo cargo, DesignWave wave, Set<Formula> used) {
    used.add(HarmonisedLoadFormula.BULK_PRESSURE_H);
    Vector3D hold = cargo.holdCentreM();
    boolean full = cargo.surface().formula() == CargoFormula.CARGO_SURFACE_FULL;
    return cargo.pressure(
        full
            ? hold
            : new Vector3D(
                hold.getX(),
                hold.getY(),
                cargo.innerBottomM() + cargo.surface().centreHeightM() / 2),
        wave);
  }

  @Override
  public Pressure liquid(
      LiquidSpace tank, Vector3D centreM, Liquid liquid, DesignWave wave, Set<Formula> used) {
    used.add(HarmonisedLoadFormula.LIQUID_PRESSURE_H);
    Inertia inertia = wave.inertia(centreM);
    if (liquid == Liquid.CARGO) {
      return LiquidPressure.full(
          tank,
          inertia,
          Math.max(LEAST_RELIEF_KPA, 100 * tank.reliefBar()),
          LENGTHWISE_ULLAGE,
          SIDEWAYS_ULLAGE);
    }
    boolean inHarbour = liquid == Liquid.BALLAST && wave instanceof CalmSea;
    if (inHarbour) {
      used.add(HarmonisedLoadFormula.HARBOUR_BALLAST_H);
    } else if (liquid == Liquid.OTHER && tank.airPipeM() == 0) {
      used.add(HarmonisedLoadFormula.BALLAST_HOLD_H);
    }
    return inHarbour || liquid == Liquid.OVERFLOWING
        ? LiquidPressure.full(tank, inertia, LiquidPressure.overflowKPa(tank), 1, 1)
        : LiquidPressure.full(tank, inertia);
  }

  @Override
  public Pressure floodWater(
      LiquidSpace space, Vector3D centreM, Hull hull, DesignWave wave, Set<Formula> used) {
    used.add(HarmonisedLoadFormula.FLOOD_PRESSURE_H);
    return LiquidPressure.atLeastFloodHead(
        LiquidPressure.full(space, wave.inertia(centreM)),
        space.densityTM3() * Physics.GRAVITY_MS2,
        hull.lengthM());
  }

  @Override
  public Pressure testWater(LiquidSpace tank, TankPlace place, Set<Formula> used) {
    return TestHead.pressure(tank, place, used);
  }
}
