package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** A line in the section's plane along which a curved plate runs. */
final class Guide {
  private static final double SAME_M = 1e-5;

  private final List<PlatePath> steps = new ArrayList<>();

  Guide(List<Point> points) {
    Point last = points.get(0);
    for (Point point : points) {
      if (point.distanceM(last) > SAME_M) {
        steps.add(new PlatePath(last, point, 0));
        last = point;
      }
    }
  }

  double lengthM() {
    return steps.stream().mapToDouble(PlatePath::lengthM).sum();
  }

  double distanceM(Point point) {
    return steps.stream()
        .mapToDouble(step -> step.distanceM(point))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether it doubles back on itself. */
  boolean reverses() {
    return IntStream.range(1, steps.size())
        .anyMatch(i -> steps.get(i).tangentAt(0).dot(steps.get(i - 1).tangentAt(0)) < -0.7);
  }

  /** The distance along it of its point nearest to the given one. */
  double alongM(Point point) {
    double bestM = Double.POSITIVE_INFINITY;
    double foundM = 0;
    double fromM = 0;
    for (PlatePath step : steps) {
      if (step.distanceM(point) < bestM) {
        bestM = step.distanceM(point);
        foundM = fromM + step.nearestAlongM(point);
      }
      fromM += step.lengthM();
    }
    return foundM;
  }

  /** The stretch from one point on it to a later one. */
  List<Point> between(Point start, Point end) {
    double fromM = alongM(start);
    double toM = alongM(end);
    List<Point> points = new ArrayList<>(List.of(start));
    double atM = 0;
    for (PlatePath step : steps) {
      atM += step.lengthM();
      if (atM > fromM + 0.003 && atM < toM - 0.003) {
        points.add(step.end());
      }
    }
    points.add(end);
    return points;
  }
}
