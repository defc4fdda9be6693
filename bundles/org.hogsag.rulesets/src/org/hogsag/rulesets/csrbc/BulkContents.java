package org.hogsag.rulesets.csrbc;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Physics;
import org.hogsag.loadcases.pressure.BulkCargo;
import org.hogsag.loadcases.pressure.ContentRules;
import org.hogsag.loadcases.pressure.LiquidPressure;
import org.hogsag.loadcases.pressure.LiquidSpace;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.rulesets.csr.TestHead;

/** The internal pressures of Ch 4 Sec 6. */
final class BulkContents implements ContentRules {
  @Override
  public Pressure dryCargo(BulkCargo cargo, DesignWave wave, Set<Formula> used) {
    Inertia inertia = wave.inertia(cargo.holdCentreM());
    used.addAll(List.of(BulkLoadFormula.CARGO_STATIC_PRESSURE, BulkLoadFormula.CARGO_SLOPE_SHEAR));
    if (inertia.xMS2() != 0 || inertia.yMS2() != 0) {
      used.add(
          inertia.xMS2() != 0
              ? BulkLoadFormula.CARGO_INERTIA_HEAD_SEA
              : BulkLoadFormula.CARGO_INERTIA_BEAM_SEA);
      used.add(BulkLoadFormula.CARGO_BOTTOM_SHEAR);
    }
    return cargo.pressure(cargo.holdCentreM(), wave);
  }

  @Override
  public Pressure liquid(
      LiquidSpace tank, Vector3D centreM, Liquid liquid, DesignWave wave, Set<Formula> used) {
    used.add(BulkLoadFormula.LIQUID_STATIC_PRESSURE);
    used.add(BulkLoadFormula.LIQUID_GREATER_HEAD);
    if (liquid == Liquid.OVERFLOWING) {
      used.add(BulkLoadFormula.FLOW_THROUGH_PRESSURE);
      return LiquidPressure.flowThrough(tank);
    }
    Inertia inertia = wave.inertia(centreM);
    if (inertia.xMS2() != 0 || inertia.yMS2() != 0) {
      used.addAll(List.of(BulkLoadFormula.LIQUID_INERTIA, BulkLoadFormula.LIQUID_REFERENCE_POINT));
    }
    return LiquidPressure.full(tank, inertia);
  }

  @Override
  public Pressure floodWater(
      LiquidSpace space, Vector3D centreM, Hull hull, DesignWave wave, Set<Formula> used) {
    used.add(BulkLoadFormula.FLOOD_PRESSURE);
    Inertia heave = new Inertia(0, 0, 0.6 * wave.inertia(centreM).zMS2(), Physics.GRAVITY_MS2);
    return LiquidPressure.atLeastFloodHead(
        LiquidPressure.full(space, heave), Physics.GRAVITY_MS2, hull.lengthM());
  }

  @Override
  public Pressure testWater(LiquidSpace tank, TankPlace place, Set<Formula> used) {
    return TestHead.pressure(tank, place, used);
  }
}
