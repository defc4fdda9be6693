package org.hogsag.loadcases.pressure;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.rules.cargo.CargoSurface;

/**
 * Pressure and shear of dry bulk cargo (Ch 4 Sec 6 of CSR-BC and CSR-H).
 *
 * @param innerBottomM h_DB
 * @param centreM the hold's centre of gravity
 */
public record BulkPressure(
    CargoSurface surface,
    double densityTM3,
    double reposeSine,
    double innerBottomM,
    Vector3D centreM,
    Inertia inertia)
    implements Pressure {

  /** A wall whose normal dips less than this is vertical; one that dips more overhangs. */
  private static final double OVERHANG_SINE = 0.02;

  /** How far the inner bottom of a mesh may lie from that of the section. */
  private static final double INNER_BOTTOM_TOLERANCE_M = 0.06;

  @Override
  public double normalKPa(Vector3D pointM, Vector3D normal) {
    double depthM = depthM(pointM);
    if (depthM <= 0) {
      return 0; // Nothing acts above the surface, not even inertia (KC 471).
    }
    double cosine = normal.getZ();
    // K_C is 0 under topside tanks, decks and sloped upper stools (KC 907).
    double coefficient = cosine < -OVERHANG_SINE ? 0 : 1 - reposeSine * (1 - cosine * cosine);
    double sideways =
        inertia.xMS2() * (pointM.getX() - centreM.getX())
            + inertia.yMS2() * (pointM.getY() - centreM.getY());
    return Math.max(0, densityTM3 * (coefficient * downwardMS2() * depthM + 0.25 * sideways));
  }

  @Override
  public Vector3D shearKPa(Vector3D pointM, Vector3D normal) {
    double depthM = depthM(pointM);
    double cosine = normal.getZ();
    if (depthM <= 0 || cosine <= OVERHANG_SINE) {
      return Vector3D.ZERO;
    }
    if (cosine > 0.999 && pointM.getZ() < innerBottomM + INNER_BOTTOM_TOLERANCE_M) {
      double massTM2 = 0.75 * densityTM3 * surface.heightM(pointM.getY());
      return new Vector3D(massTM2 * inertia.xMS2(), massTM2 * inertia.yMS2(), 0);
    }
    // (1 - K_C) / tan(alpha) = sin(psi) sin(alpha) cos(alpha), and the way down the slope is
    // (cos(alpha) normal - z) / sin(alpha): the sines cancel, so a level plate needs no care.
    double scale = densityTM3 * downwardMS2() * depthM * reposeSine * cosine;
    return new Vector3D(scale * cosine, normal, -scale, Vector3D.PLUS_K);
  }

  private double downwardMS2() {
    return Math.max(0, GRAVITY_MS2 + inertia.zMS2());
  }

  private double depthM(Vector3D pointM) {
    return surface.heightM(pointM.getY()) + innerBottomM - pointM.getZ();
  }
}
