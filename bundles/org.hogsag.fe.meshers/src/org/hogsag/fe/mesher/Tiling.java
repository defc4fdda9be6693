package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * The best division of a narrow polygon into quadrilaterals and triangles, with no inner points.
 * Each chord's cheapest tiling is built from those of shorter stretches of the outline.
 */
final class Tiling {
  /** No chord is longer than this many of the polygon's longest side. */
  private static final double LONGEST_CHORD = 2.2;

  private static final double FLATTEST_RAD = Math.toRadians(160);
  private static final double TRIANGLE_COST = 1.5;
  private static final double USUAL_ASPECT = 2.5;

  private final List<Point> corners;
  private final double[][] costs;

  /** For the chord from i to j, the corners of the element on it. */
  private final int[][][] elements;

  private Tiling(List<Point> corners) {
    this.corners = corners;
    costs = new double[corners.size()][corners.size()];
    elements = new int[corners.size()][corners.size()][0];
  }

  /** Of a counter-clockwise outline; empty if it is too wide. */
  static Optional<Patch> of(List<Point> outline) {
    Tiling tiling = new Tiling(outline);
    int last = outline.size() - 1;
    double reachM =
        LONGEST_CHORD
            * Loops.sides(outline).stream().mapToDouble(PlatePath::lengthM).max().orElseThrow();
    for (int steps = 2; steps <= last; steps++) {
      for (int from = 0; from + steps <= last; from++) {
        tiling.costs[from][from + steps] = Double.POSITIVE_INFINITY;
        if (outline.get(from).distanceM(outline.get(from + steps)) <= reachM) {
          tiling.solve(from, from + steps);
        }
      }
    }
    if (Double.isInfinite(tiling.costs[0][last])) {
      return Optional.empty();
    }
    List<List<Integer>> faces = new ArrayList<>();
    tiling.collect(0, last, faces);
    return Optional.of(new Patch(outline, faces));
  }

  private void solve(int from, int to) {
    for (int one = from + 1; one < to; one++) {
      if (Double.isFinite(costs[from][one])) {
        offer(costs[from][one] + costs[one][to], from, one, to);
        for (int other = one + 1; other < to; other++) {
          offer(costs[from][one] + costs[one][other] + costs[other][to], from, one, other, to);
        }
      }
    }
  }

  private void offer(double restCost, int... element) {
    int from = element[0];
    int to = element[element.length - 1];
    if (restCost < costs[from][to]) {
      double cost = restCost + cost(element);
      if (cost < costs[from][to]) {
        costs[from][to] = cost;
        elements[from][to] = element;
      }
    }
  }

  /** Infinite unless it is convex and counter-clockwise, which keeps it inside the polygon. */
  private double cost(int[] element) {
    int count = element.length;
    double cost = count == 3 ? TRIANGLE_COST : 0;
    double shortestM = Double.POSITIVE_INFINITY;
    double longestM = 0;
    for (int i = 0; i < count; i++) {
      Point at = corners.get(element[i]);
      Point next = corners.get(element[(i + 1) % count]).minus(at);
      Point last = corners.get(element[(i + count - 1) % count]).minus(at);
      double angleRad = Math.atan2(next.cross(last), next.dot(last));
      if (angleRad < 1e-3 || angleRad > FLATTEST_RAD) {
        return Double.POSITIVE_INFINITY;
      }
      double skewRad = angleRad - Math.PI * (count - 2) / count;
      cost += skewRad * skewRad * (1 + 2 * skewRad * skewRad);
      shortestM = Math.min(shortestM, next.lengthM());
      longestM = Math.max(longestM, next.lengthM());
    }
    return cost + Math.max(0, longestM / shortestM - USUAL_ASPECT);
  }

  private void collect(int from, int to, List<List<Integer>> faces) {
    if (to - from > 1) {
      int[] element = elements[from][to];
      faces.add(IntStream.of(element).boxed().toList());
      IntStream.range(1, element.length).forEach(i -> collect(element[i - 1], element[i], faces));
    }
  }
}
