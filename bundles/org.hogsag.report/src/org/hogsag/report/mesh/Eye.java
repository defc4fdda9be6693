package org.hogsag.report.mesh;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A parallel projection.
 *
 * @param bearingDeg of the eye, from forward towards port
 * @param elevationDeg of the eye, above the horizon
 * @param centreM what appears in the middle of the picture
 */
public record Eye(double bearingDeg, double elevationDeg, Vector3D centreM, double pxPerM) {
  public Vector3D towards() {
    return new Vector3D(Math.toRadians(bearingDeg), Math.toRadians(elevationDeg));
  }

  public Vector3D right() {
    return new Vector3D(Math.toRadians(bearingDeg + 90), 0);
  }

  public Vector3D up() {
    return towards().crossProduct(right());
  }

  public Eye turned(double bearingByDeg, double elevationByDeg) {
    return new Eye(
        bearingDeg + bearingByDeg,
        Math.max(-90, Math.min(90, elevationDeg + elevationByDeg)),
        centreM,
        pxPerM);
  }

  /** The model moves right and down. */
  public Eye moved(double rightPx, double downPx) {
    return new Eye(
        bearingDeg,
        elevationDeg,
        new Vector3D(1, centreM, -rightPx / pxPerM, right(), downPx / pxPerM, up()),
        pxPerM);
  }

  /** What lies this far from the middle of the picture stays where it is. */
  public Eye zoomed(double factor, double rightPx, double downPx) {
    return new Eye(bearingDeg, elevationDeg, moved(-rightPx, -downPx).centreM, pxPerM * factor)
        .moved(rightPx, downPx);
  }
}
