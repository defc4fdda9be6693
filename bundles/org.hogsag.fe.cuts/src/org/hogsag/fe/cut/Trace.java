package org.hogsag.fe.cut;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.model.geometry.Point;

/**
 * Where an element meets a transverse plane. A line element's trace has no length.
 *
 * @param xM of the plane
 */
record Trace(int element, double xM, Point from, Point to) {
  /** Traces within about 20 degrees count as parallel. */
  private static final double PARALLEL = 0.35;

  static Point inPlane(Vector3D vector) {
    return new Point(vector.getY(), vector.getZ());
  }

  static Point unit(Point vector) {
    return vector.times(1 / vector.lengthM());
  }

  Point middle() {
    return from.plus(to).times(0.5);
  }

  double lengthM() {
    return from.distanceM(to);
  }

  Point direction() {
    return unit(to.minus(from));
  }

  /** Where a line across this trace meets it. */
  Optional<Point> meeting(Point point, Point direction, double beyondEndsM) {
    double sine = direction().cross(direction);
    double along = point.minus(from).cross(direction) / sine;
    return Math.abs(sine) >= PARALLEL && along >= -beyondEndsM && along <= lengthM() + beyondEndsM
        ? Optional.of(from.plus(direction().times(along)))
        : Optional.empty();
  }

  /**
   * The point of this trace beside {@code point}, if the trace runs along {@code direction} and is
   * no further off than {@code acrossM}.
   */
  Optional<Point> beside(Point point, Point direction, double acrossM, double beyondEndsM) {
    Point own = direction();
    Point arm = point.minus(from);
    double along = arm.dot(own);
    boolean near =
        Math.abs(own.cross(direction)) < PARALLEL
            && Math.abs(own.cross(arm)) <= acrossM
            && along >= -beyondEndsM
            && along <= lengthM() + beyondEndsM;
    return near
        ? Optional.of(from.plus(own.times(Math.max(0, Math.min(lengthM(), along)))))
        : Optional.empty();
  }
}
