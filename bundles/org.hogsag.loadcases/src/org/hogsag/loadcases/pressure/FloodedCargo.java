package org.hogsag.loadcases.pressure;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.units.Physics;
import org.hogsag.rules.cargo.CargoSurface;

/**
 * Dry cargo in a flooded hold, as UR S18 has it: the water acts in full, and buoys the solids.
 *
 * @param buoyancy the pressure of a cargo as dense as the water that the solids displace
 */
public record FloodedCargo(Pressure water, Pressure dry, Pressure buoyancy) implements Pressure {
  /** The water that a cubic metre of cargo displaces, at a permeability of 0.3. */
  public static final double DISPLACED_TM3 = 0.7 * Physics.SEA_WATER_TM3;

  /** The part of a cargo that lies under water, at the density of the water that it displaces. */
  public static BulkCargo displaced(BulkCargo cargo, double levelM) {
    CargoSurface top = cargo.surface();
    double wetM = Math.max(0, levelM - cargo.innerBottomM());
    CargoSurface wet =
        wetM >= top.centreHeightM()
            ? top
            : new CargoSurface(
                wetM,
                top.flatHalfBreadthM()
                    + (top.slope() == 0 ? 0 : (top.centreHeightM() - wetM) / top.slope()),
                top.slope(),
                top.formula());
    return new BulkCargo(
        wet, DISPLACED_TM3, cargo.reposeDeg(), cargo.innerBottomM(), cargo.holdCentreM());
  }

  @Override
  public double normalKPa(Vector3D pointM, Vector3D normal) {
    return water.normalKPa(pointM, normal)
        + Math.max(0, dry.normalKPa(pointM, normal) - buoyancy.normalKPa(pointM, normal));
  }

  @Override
  public Vector3D shearKPa(Vector3D pointM, Vector3D normal) {
    return dry.shearKPa(pointM, normal).subtract(buoyancy.shearKPa(pointM, normal));
  }
}
