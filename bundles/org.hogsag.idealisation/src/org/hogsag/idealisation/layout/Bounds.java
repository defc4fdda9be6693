package org.hogsag.idealisation.layout;

import java.util.List;
import org.hogsag.model.geometry.Point;

/** The smallest upright rectangle around some points. */
public record Bounds(double minYM, double minZM, double maxYM, double maxZM) {
  public static Bounds of(List<Point> points) {
    double minY = Double.POSITIVE_INFINITY;
    double minZ = Double.POSITIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    double maxZ = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      minY = Math.min(minY, point.yM());
      minZ = Math.min(minZ, point.zM());
      maxY = Math.max(maxY, point.yM());
      maxZ = Math.max(maxZ, point.zM());
    }
    return new Bounds(minY, minZ, maxY, maxZ);
  }

  public double breadthM() {
    return maxYM - minYM;
  }

  public double heightM() {
    return maxZM - minZM;
  }

  public boolean contains(Point point) {
    return point.yM() >= minYM && point.yM() <= maxYM && point.zM() >= minZM && point.zM() <= maxZM;
  }
}
