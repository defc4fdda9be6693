package org.hogsag.ui.edits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Draws the mouse to a plate's end, else to a plate, else to a grid that suits the zoom.
 *
 * @param reachM how near the mouse must come
 */
public record Snapper(List<PlatePath> paths, double reachM, double gridM) {
  /** A point, and what it was drawn to. */
  public record Snap(Point point, boolean onSteel) {}

  public Snap snap(Point mouse) {
    return snap(mouse, mouse);
  }

  /**
   * As {@link #snap(Point)}, and a line from the anchor that is nearly level or plumb becomes so.
   */
  public Snap snap(Point mouse, Point anchor) {
    Optional<Point> end = endNear(mouse);
    if (end.isPresent()) {
      return new Snap(end.get(), true);
    }
    boolean free = anchor.equals(mouse);
    Point grid =
        new Point(
            !free && Math.abs(mouse.yM() - anchor.yM()) <= reachM
                ? anchor.yM()
                : onAxisOrGrid(mouse.yM()),
            !free && Math.abs(mouse.zM() - anchor.zM()) <= reachM
                ? anchor.zM()
                : onAxisOrGrid(mouse.zM()));
    return paths.stream()
        .filter(path -> path.distanceM(mouse) <= reachM)
        .min(Comparator.comparingDouble(path -> path.distanceM(mouse)))
        .map(path -> new Snap(onPath(path, grid), true))
        .orElse(new Snap(grid, false));
  }

  public Optional<Point> endNear(Point mouse) {
    return paths.stream()
        .flatMap(path -> Stream.of(path.start(), path.end()))
        .filter(point -> point.distanceM(mouse) <= reachM)
        .min(Comparator.comparingDouble(mouse::distanceM));
  }

  public Snapper gridOnly() {
    return new Snapper(List.of(), 0, gridM);
  }

  public double onGrid(double metres) {
    return Plates.tidy(Math.round(metres / gridM) * gridM);
  }

  private double onAxisOrGrid(double metres) {
    return Math.abs(metres) <= reachM ? 0 : onGrid(metres);
  }

  /** The point of the plate that keeps the grid point's y, or on a steep plate its z. */
  private static Point onPath(PlatePath path, Point grid) {
    double alongM = path.nearestAlongM(grid);
    Point at = path.pointAt(alongM);
    Point tangent = path.tangentAt(alongM);
    double slideM =
        Math.abs(tangent.yM()) >= Math.abs(tangent.zM())
            ? (grid.yM() - at.yM()) / tangent.yM()
            : (grid.zM() - at.zM()) / tangent.zM();
    at = path.pointAt(Math.max(0, Math.min(path.lengthM(), alongM + slideM)));
    return new Point(Plates.tidy(at.yM()), Plates.tidy(at.zM()));
  }
}
