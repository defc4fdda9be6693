package org.hogsag.importers.ocx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.units.Numbers;

/** The B-spline basis of one direction of a NURBS curve or surface. */
record Spline(int degree, double[] knots) {
  private static final int HIGHEST_DEGREE = 25;

  /** The attribute numKnots is passed over, as one exporter counts each value once. */
  static Spline of(Node properties, Node knotVector) {
    double degree = properties.number("degree");
    double[] knots = knotVector.numbers("value");
    if (degree < 1 || degree > HIGHEST_DEGREE || degree % 1 != 0 || knots.length < 2 * degree + 2) {
      throw properties.error(
          "a degree of "
              + Numbers.rounded(degree)
              + " does not go with "
              + knots.length
              + " knots");
    }
    Spline spline = new Spline((int) degree, knots);
    if (IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])
        || !(knots[spline.points()] > knots[spline.degree])
        || Math.abs(knots[0]) + Math.abs(knots[knots.length - 1]) > 1e15) {
      throw knotVector.error("the knots must rise");
    }
    return spline;
  }

  /** Each as w x, w y, w z and w. */
  static double[][] controlPoints(Node owner, int count, Quantities quantities) {
    List<Node> nodes =
        owner.all("ControlPtList").stream()
            .flatMap(list -> list.all("ControlPoint").stream())
            .toList();
    if (nodes.size() != count) {
      throw owner.error("it has " + nodes.size() + " control points, and its knots need " + count);
    }
    double[][] points = new double[count][];
    for (int i = 0; i < count; i++) {
      Node node = nodes.get(i);
      double weight = node.attribute("weight").isEmpty() ? 1 : node.number("weight");
      if (!(weight > 1e-9 && weight < 1e9)) {
        throw node.error("its weight must be above 0");
      }
      Vector3D at = quantities.point(node);
      points[i] = new double[] {weight * at.getX(), weight * at.getY(), weight * at.getZ(), weight};
    }
    return points;
  }

  static Vector3D cartesian(double[] point) {
    return new Vector3D(point[0] / point[3], point[1] / point[3], point[2] / point[3]);
  }

  int points() {
    return knots.length - degree - 1;
  }

  /** The ends of its spans, each once. */
  double[] breaks() {
    return Arrays.stream(knots, degree, points() + 1).map(knot -> knot + 0.0).distinct().toArray();
  }

  /** By de Boor's method. */
  double[] at(double parameter, double[][] controls) {
    int span = degree;
    for (int high = points() - 1; span < high; ) {
      int middle = (span + high + 1) / 2;
      if (knots[middle] <= parameter && knots[middle] < knots[points()]) {
        span = middle;
      } else {
        high = middle - 1;
      }
    }
    double[][] work = new double[degree + 1][];
    for (int i = 0; i <= degree; i++) {
      work[i] = controls[span - degree + i].clone();
    }
    for (int level = 1; level <= degree; level++) {
      for (int i = degree; i >= level; i--) {
        double from = knots[span - degree + i];
        double share = (parameter - from) / (knots[span + 1 + i - level] - from);
        for (int k = 0; k < 4; k++) {
          work[i][k] = (1 - share) * work[i - 1][k] + share * work[i][k];
        }
      }
    }
    return work[degree];
  }
}
