package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hogsag.fe.mesher.Triangulation.Edge;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * The mesh of a polygon in the plane of the section, mostly of quadrilaterals.
 *
 * @param points the outline as it was given, then the inner points
 * @param faces counter-clockwise corners, as indices into the points
 */
record Patch(List<Point> points, List<List<Integer>> faces) {
  private static final double CLOSEST_LINES = 0.55;
  private static final double CLEARANCE = 0.4;
  private static final double WORST_SKEW_RAD = Math.toRadians(50);

  /**
   * Inner points lie on lines drawn from the outline's nodes, so that a rectangle becomes a regular
   * grid. The triangles between them are then paired, the squarest first.
   */
  static Patch of(List<Point> outline, double sizeM) {
    Triangulation triangles = new Triangulation(outline);
    List<PlatePath> sides = Loops.sides(outline);
    List<Double> levelsM = lines(sides, Point::zM, sizeM);
    for (double yM : lines(sides, Point::yM, sizeM)) {
      for (double zM : levelsM) {
        Point point = new Point(yM, zM);
        if (sides.stream().allMatch(side -> side.distanceM(point) > CLEARANCE * sizeM)) {
          triangles.insert(point);
        }
      }
    }
    return new Patch(List.copyOf(triangles.points()), pair(triangles));
  }

  /** Places on an axis, about one element apart, that meet the outline's nodes where they can. */
  static List<Double> lines(List<PlatePath> sides, ToDoubleFunction<Point> axis, double sizeM) {
    var range = sides.stream().map(PlatePath::start).mapToDouble(axis).summaryStatistics();
    TreeSet<Double> taken = new TreeSet<>(List.of(range.getMin(), range.getMax()));
    ToDoubleFunction<PlatePath> alignment =
        side -> Math.round(100 * Math.abs(axis.applyAsDouble(side.tangentAt(0))));
    // Sides that run along the axis choose first, and of those the lowest: the bottom's stiffeners.
    sides.stream()
        .sorted(
            Comparator.comparingDouble(alignment)
                .reversed()
                .thenComparingDouble(side -> side.start().zM())
                .thenComparingDouble(side -> Math.abs(side.start().yM())))
        .flatMap(side -> List.of(side.start(), side.end()).stream())
        .mapToDouble(axis)
        .forEachOrdered(
            at -> {
              double gapM = CLOSEST_LINES * sizeM;
              if (taken.subSet(at - gapM, at + gapM).isEmpty()) {
                taken.add(at);
              }
            });
    List<Double> lines = new ArrayList<>();
    double lastM = range.getMin();
    for (double nextM : taken.tailSet(lastM, false)) {
      long parts = Math.max(1, Math.round((nextM - lastM) / sizeM));
      for (int part = 1; part <= parts; part++) {
        lines.add(lastM + (nextM - lastM) * part / parts);
      }
      lastM = nextM;
    }
    return lines;
  }

  private static List<List<Integer>> pair(Triangulation triangles) {
    record Quad(List<Integer> corners, double skewRad) {}
    List<Quad> candidates = new ArrayList<>();
    triangles
        .apexes()
        .forEach(
            (edge, left) -> {
              Integer right = triangles.apexes().get(edge.reversed());
              if (right != null && edge.from() < edge.to()) {
                List<Integer> corners = List.of(edge.from(), right, edge.to(), left);
                candidates.add(new Quad(corners, skewRad(triangles, corners)));
              }
            });
    candidates.sort(Comparator.comparingDouble(Quad::skewRad));
    Set<Edge> used = new HashSet<>();
    List<List<Integer>> faces = new ArrayList<>();
    for (Quad quad : candidates) {
      List<Integer> c = quad.corners();
      if (quad.skewRad() <= WORST_SKEW_RAD && sides(c).stream().noneMatch(used::contains)) {
        used.addAll(sides(c));
        used.addAll(List.of(new Edge(c.get(0), c.get(2)), new Edge(c.get(2), c.get(0))));
        faces.add(c);
      }
    }
    triangles
        .apexes()
        .forEach(
            (edge, apex) -> {
              if (!used.contains(edge)) {
                List<Integer> corners = List.of(edge.from(), edge.to(), apex);
                used.addAll(sides(corners));
                faces.add(corners);
              }
            });
    return faces;
  }

  private static List<Edge> sides(List<Integer> corners) {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Edge(corners.get(i), corners.get((i + 1) % corners.size())))
        .toList();
  }

  /** The largest departure from a right angle. Corners 0 and 2 are on the shared diagonal. */
  private static double skewRad(Triangulation triangles, List<Integer> c) {
    double worstRad = 0;
    for (int i = 0; i < 4; i++) {
      int before = c.get((i + 3) % 4);
      int after = c.get((i + 1) % 4);
      int opposite = c.get((i + 2) % 4);
      double angleRad =
          i % 2 == 1
              ? triangles.angleRad(before, c.get(i), after)
              : triangles.angleRad(before, c.get(i), opposite)
                  + triangles.angleRad(opposite, c.get(i), after);
      worstRad = Math.max(worstRad, Math.abs(angleRad - Math.PI / 2));
    }
    return worstRad;
  }
}
