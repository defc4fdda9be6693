package org.hogsag.model.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;

/** A plate's mid-line, with a polyline along it and that line's bounds. */
record Trace(
    Plate plate,
    PlatePath path,
    List<Point> points,
    double leastYM,
    double mostYM,
    double leastZM,
    double mostZM) {
  private static final int ARC_CHORDS = 16;

  static Trace of(Plate plate) {
    PlatePath path = PlatePath.of(plate);
    List<Point> points = new ArrayList<>(List.of(path.start()));
    for (int i = 1; i < ARC_CHORDS && !path.straight(); i++) {
      points.add(path.pointAt(path.lengthM() * i / ARC_CHORDS));
    }
    points.add(path.end());
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::yM).summaryStatistics();
    DoubleSummaryStatistics zs = points.stream().mapToDouble(Point::zM).summaryStatistics();
    return new Trace(plate, path, points, ys.getMin(), ys.getMax(), zs.getMin(), zs.getMax());
  }

  /** End 0 is the start. */
  Point end(int which) {
    return which == 0 ? path.start() : path.end();
  }

  /** The length over which the two run along each other. */
  double overlapM(Trace other, double toleranceM) {
    DoubleSummaryStatistics shared = new DoubleSummaryStatistics();
    for (int which = 0; which < 2; which++) {
      if (other.path.distanceM(end(which)) <= toleranceM) {
        shared.accept(which * path.lengthM());
      }
      if (path.distanceM(other.end(which)) <= toleranceM) {
        shared.accept(path.nearestAlongM(other.end(which)));
      }
    }
    if (shared.getCount() < 2) {
      return 0;
    }
    // An arc and its chord share both ends and nothing between them.
    Point middle = path.pointAt((shared.getMin() + shared.getMax()) / 2);
    return other.path.distanceM(middle) <= toleranceM ? shared.getMax() - shared.getMin() : 0;
  }
}
