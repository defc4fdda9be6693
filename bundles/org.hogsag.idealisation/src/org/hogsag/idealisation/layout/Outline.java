package org.hogsag.idealisation.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.model.geometry.Point;

/** A polygon in the plane of a section. The last corner is joined to the first. */
public record Outline(List<Point> corners) {
  public Outline {
    corners = List.copyOf(corners);
  }

  public static Outline box(double minYM, double minZM, double maxYM, double maxZM) {
    return new Outline(
        List.of(
            new Point(minYM, minZM),
            new Point(maxYM, minZM),
            new Point(maxYM, maxZM),
            new Point(minYM, maxZM)));
  }

  /** The corner with this index, counting round and round. */
  public Point corner(int index) {
    return corners.get(Math.floorMod(index, corners.size()));
  }

  /** Positive when the corners run counter-clockwise, seen with y right and z up. */
  public double areaM2() {
    double twice = 0;
    for (int i = 0; i < corners.size(); i++) {
      twice += corner(i).cross(corner(i + 1));
    }
    return twice / 2;
  }

  public Point centroid() {
    Point sum = new Point(0, 0);
    for (int i = 0; i < corners.size(); i++) {
      sum = sum.plus(corner(i).plus(corner(i + 1)).times(corner(i).cross(corner(i + 1))));
    }
    return sum.times(1 / (6 * areaM2()));
  }

  public Bounds bounds() {
    return Bounds.of(corners);
  }

  public boolean contains(Point point) {
    boolean inside = false;
    for (int i = 0; i < corners.size(); i++) {
      inside ^= crossingYM(i, point.zM()) > point.yM();
    }
    return inside;
  }

  /** A point well inside, even where the centroid is not. */
  public Point insidePoint() {
    double zM = centroid().zM();
    double[] crossings =
        IntStream.range(0, corners.size())
            .mapToDouble(i -> crossingYM(i, zM))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    Point best = centroid();
    double widestM = 0;
    for (int i = 0; i + 1 < crossings.length; i += 2) {
      if (crossings[i + 1] - crossings[i] > widestM) {
        widestM = crossings[i + 1] - crossings[i];
        best = new Point(crossings[i] + widestM / 2, zM);
      }
    }
    return best;
  }

  /** The area under a level. */
  public double areaBelowM2(double levelZM) {
    double area = 0;
    for (int i = 0; i < corners.size(); i++) {
      Point a = corner(i);
      Point b = corner(i + 1);
      double fromZ = Math.min(a.zM(), levelZM);
      double toZ = Math.min(b.zM(), levelZM);
      if (fromZ != toZ) {
        area += (toZ - fromZ) * yAtM(a, b, (fromZ + toZ) / 2);
      }
    }
    return area;
  }

  /** Where a side crosses a level, or NaN. */
  private double crossingYM(int side, double zM) {
    Point a = corner(side);
    Point b = corner(side + 1);
    return (a.zM() > zM) == (b.zM() > zM) ? Double.NaN : yAtM(a, b, zM);
  }

  static double yAtM(Point a, Point b, double zM) {
    return a.yM() + (b.yM() - a.yM()) * (zM - a.zM()) / (b.zM() - a.zM());
  }
}
