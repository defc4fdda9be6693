package org.hogsag.fe.mesher;

import java.util.List;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.model.geometry.Point;

/**
 * A section at net scantlings, divided into the widths of its shell elements. Everything refers to
 * the points by index.
 *
 * @param outline the outside of the hull, counter-clockwise
 * @param spacingM the usual breadth of a plate panel
 * @param sizeM the element size that was aimed at
 * @param notes where the grid departs from the section
 */
public record SectionGrid(
    List<Point> points,
    List<Run> runs,
    List<Longitudinal> longitudinals,
    List<Cell> cells,
    List<Integer> outline,
    double spacingM,
    double sizeM,
    List<String> notes) {

  /** The steel of one element's width. */
  public record Skin(String name, double thicknessMm, double yieldMpa) {}

  /**
   * Plating between junctions, knuckles or free edges.
   *
   * @param skins one between each two points; none across a hatch opening
   * @param panelLengthM the frame spacing, or the span if there are no frames
   */
  public record Run(List<Integer> points, List<Skin> skins, double spanM, double panelLengthM) {
    public boolean hatch() {
      return skins.isEmpty();
    }

    public int first() {
      return points.get(0);
    }

    public int last() {
      return points.get(points.size() - 1);
    }
  }

  /**
   * A stiffener with its foot at a point.
   *
   * @param web unit vector from the plate to the flange
   */
  public record Longitudinal(
      String name,
      int point,
      Point web,
      BeamSection.Shaped section,
      double yieldMpa,
      double plateThicknessMm,
      boolean sniped) {}

  /**
   * A closed space, counter-clockwise.
   *
   * @param hold open from bulkhead to bulkhead; any other cell is divided by plate webs
   */
  public record Cell(List<Integer> outline, boolean hold) {}

  public Point point(int index) {
    return points.get(index);
  }

  /** The runs that are steel. */
  public List<Run> plating() {
    return runs.stream().filter(run -> !run.hatch()).toList();
  }

  /** Whether the cell's webs are floors: it reaches down into the lowest tenth of the section. */
  public boolean isFloor(Cell cell) {
    var heights = points.stream().mapToDouble(Point::zM).summaryStatistics();
    double limitM = heights.getMin() + 0.1 * (heights.getMax() - heights.getMin());
    return cell.outline().stream().anyMatch(index -> point(index).zM() < limitM);
  }

  /** Whether the run is part of the cell's outline. */
  public static boolean bounds(Run run, Cell cell) {
    return onLeft(run, cell) || passes(cell.outline(), run.points().get(1), run.first());
  }

  /** Whether the cell lies to the left of the run. */
  public static boolean onLeft(Run run, Cell cell) {
    return passes(cell.outline(), run.first(), run.points().get(1));
  }

  private static boolean passes(List<Integer> loop, int from, int to) {
    for (int i = 0; i < loop.size(); i++) {
      if (loop.get(i) == from && loop.get((i + 1) % loop.size()) == to) {
        return true;
      }
    }
    return false;
  }

  /** The unit tangent of a run at one of its points, given by its place in the run. */
  public Point tangent(Run run, int place) {
    List<Integer> along = run.points();
    Point chord =
        point(along.get(Math.min(place + 1, along.size() - 1)))
            .minus(point(along.get(Math.max(place - 1, 0))));
    return chord.times(1 / chord.lengthM());
  }

  /** The distance of each of a run's points from its first. */
  public double[] distancesM(Run run) {
    double[] distancesM = new double[run.points().size()];
    for (int i = 1; i < distancesM.length; i++) {
      Point before = point(run.points().get(i - 1));
      distancesM[i] = distancesM[i - 1] + before.distanceM(point(run.points().get(i)));
    }
    return distancesM;
  }

  /** The number of elements for a length; one may be a quarter longer than the size. */
  public static int divisions(double lengthM, double sizeM) {
    return (int) Math.max(1, Math.ceil(lengthM / sizeM - 0.25));
  }
}
