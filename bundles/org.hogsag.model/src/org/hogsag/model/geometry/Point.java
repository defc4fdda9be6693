package org.hogsag.model.geometry;

/** A point or a vector in the plane of a section: y to port, z up. */
public record Point(double yM, double zM) {
  public Point plus(Point other) {
    return new Point(yM + other.yM, zM + other.zM);
  }

  public Point minus(Point other) {
    return new Point(yM - other.yM, zM - other.zM);
  }

  public Point times(double factor) {
    return new Point(yM * factor, zM * factor);
  }

  public double dot(Point other) {
    return yM * other.yM + zM * other.zM;
  }

  /** Positive when {@code other} points to the left of this vector. */
  public double cross(Point other) {
    return yM * other.zM - zM * other.yM;
  }

  public double lengthM() {
    return Math.sqrt(dot(this));
  }

  public double distanceM(Point other) {
    return minus(other).lengthM();
  }

  /** This vector turned a quarter counter-clockwise, seen with y right and z up. */
  public Point left() {
    return new Point(-zM, yM);
  }

  public Point rotated(double angleRad) {
    return times(Math.cos(angleRad)).plus(left().times(Math.sin(angleRad)));
  }

  public Point mirrored() {
    return new Point(0.0 - yM, zM);
  }
}
