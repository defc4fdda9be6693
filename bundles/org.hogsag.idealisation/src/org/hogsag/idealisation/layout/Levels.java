package org.hogsag.idealisation.layout;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hogsag.model.geometry.Point;

/** Cuts a section along a waterline. */
public final class Levels {
  private Levels() {}

  /** The y of each place where plating meets the level. */
  public static List<Double> crossingsYM(Layout layout, double zM) {
    List<Double> crossings = new ArrayList<>();
    for (Edge edge : layout.edges()) {
      List<Point> points = Facets.of(layout.joinedPath(edge.id()));
      for (int i = 1; i < points.size(); i++) {
        Point from = points.get(i - 1);
        Point to = points.get(i);
        if (from.zM() != to.zM() && (from.zM() - zM) * (to.zM() - zM) <= 0) {
          crossings.add(Outline.yAtM(from, to, zM));
        }
      }
    }
    return crossings;
  }

  /** Of the hull at this level; 0 if no plating meets it. */
  public static double breadthM(Layout layout, double zM) {
    DoubleSummaryStatistics ys =
        crossingsYM(layout, zM).stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return ys.getCount() == 0 ? 0 : ys.getMax() - ys.getMin();
  }
}
