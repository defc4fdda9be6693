package org.hogsag.model.geometry;

import org.hogsag.model.ship.Plate;

/**
 * A plate's mid-line: straight, or the shorter arc between its ends.
 *
 * @param curvaturePerM 0 when straight; positive turns counter-clockwise from the start
 */
public record PlatePath(Point start, Point end, double curvaturePerM) {
  public static PlatePath of(Plate plate) {
    Double radiusM = plate.getRadiusM();
    return new PlatePath(
        new Point(plate.getY1M(), plate.getZ1M()),
        new Point(plate.getY2M(), plate.getZ2M()),
        radiusM == null ? 0 : 1 / radiusM);
  }

  public boolean straight() {
    return curvaturePerM == 0;
  }

  /** The signed angle through which the path turns. */
  public double sweepRad() {
    return 2 * Math.asin(Math.max(-1, Math.min(1, start.distanceM(end) * curvaturePerM / 2)));
  }

  public double lengthM() {
    return straight() ? start.distanceM(end) : sweepRad() / curvaturePerM;
  }

  /** The unit tangent, towards the end. */
  public Point tangentAt(double alongM) {
    Point chord = end.minus(start).times(1 / start.distanceM(end));
    return straight() ? chord : chord.rotated(alongM * curvaturePerM - sweepRad() / 2);
  }

  public Point pointAt(double alongM) {
    double chordM = straight() ? alongM : 2 * Math.sin(alongM * curvaturePerM / 2) / curvaturePerM;
    return start.plus(tangentAt(alongM / 2).times(chordM));
  }

  /** The centre of an arc. */
  public Point centre() {
    return start.plus(tangentAt(0).left().times(1 / curvaturePerM));
  }

  /** The distance along the path of its point nearest to the given one. */
  public double nearestAlongM(Point point) {
    double lengthM = lengthM();
    double alongM;
    if (straight()) {
      alongM = point.minus(start).dot(tangentAt(0));
    } else {
      Point centre = centre();
      Point middle = pointAt(lengthM / 2).minus(centre);
      Point ray = point.minus(centre);
      alongM = lengthM / 2 + Math.atan2(middle.cross(ray), middle.dot(ray)) / curvaturePerM;
    }
    return Math.max(0, Math.min(lengthM, alongM));
  }

  public double distanceM(Point point) {
    return pointAt(nearestAlongM(point)).distanceM(point);
  }

  public PlatePath part(double fromM, double toM) {
    return new PlatePath(pointAt(fromM), pointAt(toM), curvaturePerM);
  }

  /** The mirror image about y = 0. Its left is this path's right. */
  public PlatePath mirrored() {
    return new PlatePath(start.mirrored(), end.mirrored(), 0.0 - curvaturePerM);
  }
}
