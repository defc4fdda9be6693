package org.hogsag.fe.mesher;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.core.ComputationException;
import org.hogsag.model.geometry.Point;

/**
 * A Delaunay triangulation of a counter-clockwise polygon that keeps the polygon's edges and adds
 * no point to them. The outline may touch itself, as it does round a free-standing girder.
 */
final class Triangulation {
  /** Relative; below it points count as on a line or on a circle. */
  private static final double FLAT = 1e-9;

  /** A directed edge, with its triangle on the left. */
  record Edge(int from, int to) {
    Edge reversed() {
      return new Edge(to, from);
    }
  }

  private final List<Point> points;
  private final Map<Edge, Integer> apexes = new LinkedHashMap<>();

  Triangulation(List<Point> outline) {
    points = new ArrayList<>(outline);
    clipEars();
    flip(new ArrayDeque<>(apexes.keySet()));
  }

  /** The outline's points, then the inserted ones. */
  List<Point> points() {
    return points;
  }

  /** The third corner of the triangle on each directed edge. */
  Map<Edge, Integer> apexes() {
    return apexes;
  }

  /** Adds a point that is clear of the outline; false if it is outside the polygon. */
  boolean insert(Point point) {
    for (Map.Entry<Edge, Integer> triangle : apexes.entrySet()) {
      Edge edge = triangle.getKey();
      int apex = triangle.getValue();
      if (apex > edge.from() && apex > edge.to() && covers(edge.from(), edge.to(), apex, point)) {
        int added = points.size();
        points.add(point);
        List<Edge> rim = List.of(edge, new Edge(edge.to(), apex), new Edge(apex, edge.from()));
        // A point on an edge leaves a flat triangle, which the first flip removes.
        rim.forEach(side -> put(side.from(), side.to(), added));
        flip(new ArrayDeque<>(rim));
        return true;
      }
    }
    return false;
  }

  private void clipEars() {
    List<Integer> ring = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      ring.add(i);
    }
    int at = 0;
    int misses = 0;
    while (ring.size() > 2) {
      int count = ring.size();
      at %= count;
      int before = ring.get((at + count - 1) % count);
      int after = ring.get((at + 1) % count);
      if (isEar(before, ring.get(at), after, ring)) {
        put(before, ring.remove(at), after);
        misses = 0;
      } else if (++misses > count) {
        throw new ComputationException(
            "The cell at " + points.get(before) + " cannot be meshed: its outline crosses itself");
      }
      at++;
    }
  }

  private boolean isEar(int a, int b, int c, List<Integer> ring) {
    if (sine(a, b, points.get(c)) <= FLAT) {
      return false;
    }
    List<Point> corners = List.of(points.get(a), points.get(b), points.get(c));
    return ring.stream()
        .map(points::get)
        .noneMatch(point -> covers(a, b, c, point) && !corners.contains(point));
  }

  private boolean covers(int a, int b, int c, Point point) {
    return sine(a, b, point) >= -FLAT && sine(b, c, point) >= -FLAT && sine(c, a, point) >= -FLAT;
  }

  /** Height of the point to the left of the line from a to b, in lengths of that line. */
  private double sine(int a, int b, Point point) {
    Point line = points.get(b).minus(points.get(a));
    return line.cross(point.minus(points.get(a))) / line.dot(line);
  }

  private void flip(Deque<Edge> suspects) {
    while (!suspects.isEmpty()) {
      Edge edge = suspects.pop();
      Integer left = apexes.get(edge);
      Integer right = apexes.get(edge.reversed());
      if (left == null || right == null) {
        continue;
      }
      int a = edge.from();
      int b = edge.to();
      if (angleRad(a, left, b) + angleRad(a, right, b) > Math.PI + 1e-7) {
        apexes.remove(edge);
        apexes.remove(edge.reversed());
        put(a, right, left);
        put(b, left, right);
        suspects.addAll(
            List.of(new Edge(a, right), new Edge(right, b), new Edge(b, left), new Edge(left, a)));
      }
    }
  }

  /** The angle at b, from 0 to pi. */
  double angleRad(int a, int b, int c) {
    Point first = points.get(a).minus(points.get(b));
    Point second = points.get(c).minus(points.get(b));
    return Math.atan2(Math.abs(first.cross(second)), first.dot(second));
  }

  private void put(int a, int b, int c) {
    apexes.put(new Edge(a, b), c);
    apexes.put(new Edge(b, c), a);
    apexes.put(new Edge(c, a), b);
  }
}
