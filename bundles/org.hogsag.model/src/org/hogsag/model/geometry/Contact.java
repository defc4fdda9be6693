package org.hogsag.model.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * How two paths meet. Validation and the layout both find their junctions here, so they agree on
 * what is joined.
 *
 * @param first the lower of the two paths' indices
 * @param ends of either path, within reach of the other
 */
public record Contact(int first, int second, List<End> ends, List<Point> crossings) {
  /** Lets an end at exactly the tolerance join, whatever the rounding. */
  public static final double SLACK_M = 1e-9;

  /**
   * @param id 2 p for the start of path p, and 2 p + 1 for its end
   * @param alongM where it comes nearest to the path {@code onto}
   */
  public record End(int id, int onto, double alongM, double gapM) {}

  /**
   * Visits each pair of paths that cross or end within reach of each other.
   *
   * @param visitor says whether to go on
   * @return false if the visitor stopped it
   */
  public static boolean find(List<PlatePath> paths, double reachM, Predicate<Contact> visitor) {
    return NearPairs.visit(
        paths,
        reachM,
        (first, second) -> {
          List<End> ends = new ArrayList<>(endsNear(paths, first, second, reachM));
          ends.addAll(endsNear(paths, second, first, reachM));
          List<Point> crossings = Crossings.of(paths.get(first), paths.get(second));
          return ends.isEmpty() && crossings.isEmpty()
              || visitor.test(new Contact(first, second, ends, crossings));
        });
  }

  /** Whether the two are joined at this tolerance, which may be less than the reach. */
  public boolean joins(double toleranceM) {
    return !crossings.isEmpty() || ends.stream().anyMatch(end -> end.gapM() <= toleranceM);
  }

  private static List<End> endsNear(List<PlatePath> paths, int path, int onto, double reachM) {
    List<End> ends = new ArrayList<>(2);
    PlatePath target = paths.get(onto);
    for (int which = 0; which < 2; which++) {
      Point point = which == 0 ? paths.get(path).start() : paths.get(path).end();
      double alongM = target.nearestAlongM(point);
      double gapM = target.pointAt(alongM).distanceM(point);
      if (gapM <= reachM) {
        ends.add(new End(2 * path + which, onto, alongM, gapM));
      }
    }
    return ends;
  }
}
