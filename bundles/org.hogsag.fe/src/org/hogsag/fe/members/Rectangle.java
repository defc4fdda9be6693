package org.hogsag.fe.members;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The equivalent rectangle of a polygon, by UR S35.
 *
 * @param exact whether the polygon is that rectangle
 */
record Rectangle(Vector3D along, double lengthM, double breadthM, boolean exact) {
  /** An outline that turns by less runs straight on. */
  private static final double CORNER_RAD = Math.toRadians(20);

  private static final double SQUARE_RAD = Math.toRadians(3);

  /**
   * @param anglesRad the inner angle at each node of the outline
   */
  static Rectangle of(
      Map<Integer, Double> anglesRad,
      IntFunction<Vector3D> positionM,
      Vector3D normal,
      double areaM2) {
    List<Integer> corners =
        anglesRad.keySet().stream()
            .filter(node -> Math.abs(anglesRad.getOrDefault(node, 0.0) - Math.PI) > CORNER_RAD)
            .sorted(Comparator.comparingDouble(node -> skewRad(anglesRad, node)))
            .toList();
    List<Vector3D> placesM = corners.stream().limit(4).map(positionM::apply).toList();
    if (placesM.size() < 3) {
      return new Rectangle(normal.orthogonal(), Math.sqrt(areaM2), Math.sqrt(areaM2), false);
    }
    Vector3D middle =
        placesM.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / placesM.size());
    if (placesM.size() == 3) {
      Vector3D median =
          longest(placesM.stream().map(at -> at.subtract(middle).scalarMultiply(1.5)).toList());
      double meanM = areaM2 / median.getNorm();
      double k = 0.4 * meanM / median.getNorm() + 0.6;
      return sized(median, normal, k * median.getNorm(), areaM2, false);
    }
    Vector3D u = normal.orthogonal();
    Vector3D v = normal.crossProduct(u);
    List<Vector3D> c =
        placesM.stream()
            .map(at -> at.subtract(middle))
            .sorted(
                Comparator.comparingDouble(at -> Math.atan2(at.dotProduct(v), at.dotProduct(u))))
            .toList();
    double[] sidesM =
        IntStream.range(0, 4).mapToDouble(i -> c.get(i).distance(c.get((i + 1) % 4))).toArray();
    int end = sidesM[0] + sidesM[2] <= sidesM[1] + sidesM[3] ? 0 : 1;
    // The corners are taken from their mean, so the two mid-points lie opposite each other.
    Vector3D axis = c.get(end).add(c.get(end + 1));
    boolean exact = corners.size() == 4 && skewRad(anglesRad, corners.get(3)) < SQUARE_RAD;
    return sized(axis, normal, axis.getNorm(), areaM2, exact);
  }

  private static Rectangle sized(
      Vector3D axis, Vector3D normal, double lengthM, double areaM2, boolean exact) {
    Vector3D inPlane = axis.subtract(axis.dotProduct(normal), normal);
    if (inPlane.getNorm() < 1e-6 * Math.sqrt(areaM2)) {
      return new Rectangle(normal.orthogonal(), Math.sqrt(areaM2), Math.sqrt(areaM2), false);
    }
    Vector3D along = inPlane.normalize();
    double breadthM = areaM2 / lengthM;
    return breadthM <= lengthM
        ? new Rectangle(along, lengthM, breadthM, exact)
        : new Rectangle(normal.crossProduct(along), breadthM, lengthM, exact);
  }

  private static Vector3D longest(List<Vector3D> vectors) {
    return vectors.stream().max(Comparator.comparingDouble(Vector3D::getNorm)).orElseThrow();
  }

  private static double skewRad(Map<Integer, Double> anglesRad, int node) {
    return Math.abs(anglesRad.getOrDefault(node, 0.0) - Math.PI / 2);
  }
}
