package org.hogsag.fe.mesher;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Property;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Outline;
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
  /** In stiffener spacings: the largest element size that counts as the rule's. */
  static final double RULE_SIZE = 1.05;

  /**
   * The steel of one element's width.
   *
   * @param corrosionMm the whole addition t_c, of which half is off the thickness
   */
  public record Skin(String name, double thicknessMm, double yieldMpa, double corrosionMm) {
    Skin with(double otherMm) {
      return new Skin(name, otherMm, yieldMpa, corrosionMm);
    }

    Property.Shell property() {
      // Rounded, so that equal plates share a property in spite of arithmetic noise.
      return new Property.Shell(
          name, Material.steel(yieldMpa), Math.round(thicknessMm * 1e4) / 1e4);
    }
  }

  /**
   * Plating between junctions, knuckles or free edges.
   *
   * @param skins one between each two points; none across a hatch opening
   * @param panelLengthM the frame spacing, or the span if there are no frames
   * @param passable a girder or stringer within one tank, whose openings the section does not show
   */
  public record Run(
      List<Integer> points, List<Skin> skins, double spanM, double panelLengthM, boolean passable) {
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
      double corrosionMm,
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
    return shape(cell).bounds().minZM() < lowestTenthM();
  }

  double lowestTenthM() {
    Bounds bounds = Bounds.of(points);
    return bounds.minZM() + 0.1 * bounds.heightM();
  }

  Outline shape(Cell cell) {
    return new Outline(cell.outline().stream().map(points::get).toList());
  }

  /** Whether the cell is part of a double bottom or a double side: it nearly fills its bounds. */
  boolean isDoubleSkin(Cell cell) {
    Bounds bounds = shape(cell).bounds();
    return shape(cell).areaM2() > 0.86 * bounds.breadthM() * bounds.heightM();
  }

  /** Whether the cell's webs span up and down between two sides. */
  boolean isSideWeb(Cell cell) {
    Bounds bounds = shape(cell).bounds();
    return isDoubleSkin(cell) && !isFloor(cell) && bounds.heightM() > bounds.breadthM();
  }

  /** From skin to skin. */
  double webDepthM(Cell cell) {
    return isSideWeb(cell) ? shape(cell).bounds().breadthM() : shape(cell).bounds().heightM();
  }

  /** Whether the elements are no larger than the rule allows. */
  boolean isRuleMesh() {
    return sizeM <= RULE_SIZE * spacingM;
  }

  /** The points that have a longitudinal. */
  Set<Integer> feet() {
    return longitudinals.stream().map(Longitudinal::point).collect(Collectors.toSet());
  }

  /** The points where three or more runs meet. */
  Set<Integer> junctions() {
    List<Integer> ends =
        plating().stream().flatMap(run -> Stream.of(run.first(), run.last())).toList();
    return ends.stream()
        .filter(end -> Collections.frequency(ends, end) > 2)
        .collect(Collectors.toSet());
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
