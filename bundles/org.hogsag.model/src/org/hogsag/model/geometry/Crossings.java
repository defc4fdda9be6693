package org.hogsag.model.geometry;

import java.util.ArrayList;
import java.util.List;

/** Where two straight or circular paths cross. Paths that only run along each other do not. */
public final class Crossings {
  private static final double ON_PATH_M = 1e-7;
  private static final double PARALLEL = 1e-9;

  private Crossings() {}

  public static List<Point> of(PlatePath a, PlatePath b) {
    List<Point> found = new ArrayList<>(2);
    for (Point point : ofUnbounded(a, b)) {
      if (a.distanceM(point) <= ON_PATH_M && b.distanceM(point) <= ON_PATH_M) {
        found.add(point);
      }
    }
    return found;
  }

  private static List<Point> ofUnbounded(PlatePath a, PlatePath b) {
    if (a.straight() && b.straight()) {
      Point along = a.tangentAt(0);
      Point other = b.tangentAt(0);
      double sine = along.cross(other);
      return Math.abs(sine) < PARALLEL
          ? List.of()
          : List.of(a.start().plus(along.times(b.start().minus(a.start()).cross(other) / sine)));
    }
    if (a.straight()) {
      return lineAndCircle(a.start(), a.tangentAt(0), b);
    }
    if (b.straight()) {
      return lineAndCircle(b.start(), b.tangentAt(0), a);
    }
    Point between = b.centre().minus(a.centre());
    double apartM = between.lengthM();
    if (apartM < ON_PATH_M) {
      return List.of();
    }
    Point unit = between.times(1 / apartM);
    double chordAtM = (apartM * apartM + radiusSquared(a) - radiusSquared(b)) / (2 * apartM);
    return lineAndCircle(a.centre().plus(unit.times(chordAtM)), unit.left(), a);
  }

  private static List<Point> lineAndCircle(Point through, Point unit, PlatePath arc) {
    Point toCentre = arc.centre().minus(through);
    double offsetM = unit.cross(toCentre);
    double halfSquared = radiusSquared(arc) - offsetM * offsetM;
    if (halfSquared <= 0) {
      return List.of();
    }
    Point foot = through.plus(unit.times(unit.dot(toCentre)));
    Point half = unit.times(Math.sqrt(halfSquared));
    return List.of(foot.minus(half), foot.plus(half));
  }

  private static double radiusSquared(PlatePath arc) {
    return 1 / (arc.curvaturePerM() * arc.curvaturePerM());
  }
}
