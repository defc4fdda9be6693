package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Replaces a polyline by as few straight lines and arcs as follow it closely. */
final class ArcFit {
  private static final double OFF_LINE_M = 5e-4;
  private static final double OFF_ARC_M = 0.003;

  /** A plate is the shorter arc between its ends, which near a half circle is ill-conditioned. */
  private static final double MOST_SWEEP_RAD = Math.toRadians(100);

  /** A flatter arc is left straight, or divided. */
  private static final double MOST_CHORDS_A_RADIUS = 45;

  private static final double MOST_SAG_M = 0.008;

  /** Less than this would join its own other end. */
  private static final double SHORTEST_M = 0.03;

  private final List<Point> points;

  private ArcFit(List<Point> points) {
    this.points = points;
  }

  static List<PlatePath> of(List<Point> points) {
    ArcFit fit = new ArcFit(points);
    List<PlatePath> paths = new ArrayList<>();
    int last = points.size() - 1;
    for (int from = 0; from < last; ) {
      int start = from;
      int straightTo =
          fit.farthest(start, 1, to -> fit.follows(fit.line(start, to), start, to, OFF_LINE_M));
      int curvedTo = fit.farthest(start, 3, to -> fit.isArc(start, to));
      int to = Math.max(straightTo, curvedTo);
      while (to < last
          && Math.min(
                  points.get(to).distanceM(points.get(start)),
                  points.get(to).distanceM(points.get(last)))
              < SHORTEST_M) {
        to++;
      }
      add(curvedTo > straightTo ? fit.arc(start, to) : fit.line(start, to), paths);
      from = to;
    }
    return paths;
  }

  private static void add(PlatePath path, List<PlatePath> paths) {
    double chordM = path.start().distanceM(path.end());
    double curvature = Math.abs(path.curvaturePerM());
    if (!(chordM > 1e-3)) {
      return;
    }
    if (curvature * chordM * MOST_CHORDS_A_RADIUS >= 1) {
      paths.add(path);
    } else if (!(curvature * chordM * chordM / 8 > MOST_SAG_M)) {
      paths.add(new PlatePath(path.start(), path.end(), 0));
    } else {
      add(path.part(0, path.lengthM() / 2), paths);
      add(path.part(path.lengthM() / 2, path.lengthM()), paths);
    }
  }

  /** The last vertex up to which the fit holds, by doubling and halving; else the next one. */
  private int farthest(int from, int leastSteps, IntPredicate fits) {
    int good = from + leastSteps;
    if (good >= points.size() || !fits.test(good)) {
      return from + 1;
    }
    int step = 1;
    for (; good + step < points.size() && fits.test(good + step); step *= 2) {
      good += step;
    }
    for (; step > 0; step /= 2) {
      if (good + step < points.size() && fits.test(good + step)) {
        good += step;
      }
    }
    return good;
  }

  private PlatePath line(int from, int to) {
    return new PlatePath(points.get(from), points.get(to), 0);
  }

  /** Through the ends, and the vertex that is farthest from the chord. */
  private PlatePath arc(int from, int to) {
    Point start = points.get(from);
    Point chord = points.get(to).minus(start);
    Point bow =
        Collections.max(
                points.subList(from + 1, to),
                Comparator.comparingDouble(point -> Math.abs(chord.cross(point.minus(start)))))
            .minus(start);
    double curvature =
        2 * bow.cross(chord) / (bow.lengthM() * chord.lengthM() * chord.distanceM(bow));
    return new PlatePath(start, points.get(to), Math.abs(curvature) > 1e-6 ? curvature : 0);
  }

  private boolean isArc(int from, int to) {
    PlatePath arc = arc(from, to);
    return !arc.straight()
        && Math.abs(arc.sweepRad()) <= MOST_SWEEP_RAD
        && follows(arc, from, to, OFF_ARC_M);
  }

  /** The middle of each step is tried too, or an arc would swallow a long straight stretch. */
  private boolean follows(PlatePath path, int from, int to, double slackM) {
    for (int i = from + 1; i <= to; i++) {
      Point middle = points.get(i).plus(points.get(i - 1)).times(0.5);
      if (!(path.distanceM(points.get(i)) <= slackM / (path.straight() ? 1 : 2)
          && path.distanceM(middle) <= slackM)) {
        return false;
      }
    }
    return true;
  }
}
