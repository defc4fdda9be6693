package org.hogsag.importers.ocx;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.model.geometry.Point;

/** Bounds along the ship's axes. */
record Box(Vector3D least, Vector3D most) {
  /** There is one point at least. */
  static Box of(List<Vector3D> points) {
    double[] least = points.get(0).toArray();
    double[] most = points.get(0).toArray();
    for (Vector3D point : points) {
      double[] at = point.toArray();
      for (int k = 0; k < 3; k++) {
        least[k] = Math.min(least[k], at[k]);
        most[k] = Math.max(most[k], at[k]);
      }
    }
    return new Box(new Vector3D(least), new Vector3D(most));
  }

  double aftM() {
    return least.getX();
  }

  double foreM() {
    return most.getX();
  }

  double lengthM() {
    return foreM() - aftM();
  }

  double middleM() {
    return (aftM() + foreM()) / 2;
  }

  /** The larger of its breadth and depth. */
  double acrossM() {
    return Math.max(most.getY() - least.getY(), most.getZ() - least.getZ());
  }

  boolean spans(double xM) {
    return aftM() < xM && xM <= foreM();
  }

  /** Whether it holds a point when seen along the ship. */
  boolean covers(Point point, double slackM) {
    return point.yM() >= least.getY() - slackM
        && point.yM() <= most.getY() + slackM
        && point.zM() >= least.getZ() - slackM
        && point.zM() <= most.getZ() + slackM;
  }
}
