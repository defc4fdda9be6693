package org.hogsag.idealisation.layout;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Replaces arcs by chords. */
public final class Facets {
  private static final double STEP_RAD = Math.toRadians(5);

  private Facets() {}

  /** The number of chords: 1 for a straight path. */
  public static int count(PlatePath path) {
    return Math.max(1, (int) Math.ceil(Math.abs(path.sweepRad()) / STEP_RAD - 1e-6));
  }

  /** The corners of the chords, with both ends. */
  public static List<Point> of(PlatePath path) {
    int count = count(path);
    List<Point> points = new ArrayList<>(count + 1);
    points.add(path.start());
    for (int i = 1; i < count; i++) {
      points.add(path.pointAt(path.lengthM() * i / count));
    }
    points.add(path.end());
    return points;
  }
}
