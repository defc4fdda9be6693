package org.hogsag.loadcases.pressure;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.rules.cargo.CargoSurface;

/**
 * The dry cargo of one hold.
 *
 * @param innerBottomM h_DB
 * @param holdCentreM the centre of the hold's volume
 */
public record BulkCargo(
    CargoSurface surface,
    double densityTM3,
    double reposeDeg,
    double innerBottomM,
    Vector3D holdCentreM) {
  /** With the accelerations of the point that the rule set takes as its centre of gravity. */
  public Pressure pressure(Vector3D centreM, DesignWave wave) {
    return new BulkPressure(
        surface,
        densityTM3,
        Math.sin(Math.toRadians(reposeDeg)),
        innerBottomM,
        centreM,
        wave.inertia(centreM));
  }
}
