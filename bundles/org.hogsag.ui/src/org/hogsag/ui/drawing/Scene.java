package org.hogsag.ui.drawing;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.geometry.Point;
import org.hogsag.ui.paint.Legend;
import org.hogsag.ui.paint.Mark;

/**
 * All that the drawing shows at one moment.
 *
 * @param items what can be selected, by model object or by element index, bottom first
 * @param handles the points that can be dragged
 * @param title what is shown, for exported pictures and for loaded states
 * @param notice why what is shown is not current; empty if it is
 */
public record Scene(
    List<Mark> under,
    Map<Object, Item> items,
    List<Mark> over,
    List<Point> handles,
    Legend legend,
    String title,
    String notice) {

  /**
   * A member or an element.
   *
   * @param halves its marks, followed by those of its mirror image if it has one
   * @param members what it stands for in the user's ship
   */
  public record Item(
      String description,
      List<List<Mark>> halves,
      List<? extends EObject> members,
      boolean selected) {
    public Stream<Mark> marks() {
      return halves.stream().flatMap(List::stream);
    }

    double distanceM(Point point) {
      return marks()
          .mapToDouble(mark -> mark.distanceM(point))
          .min()
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  /** What "fit" must show: the items, or a ship's size if there are none. */
  List<Point> extent() {
    List<Point> points =
        items.values().stream()
            .flatMap(Item::marks)
            .flatMap(mark -> mark.points().stream())
            .filter(point -> Double.isFinite(point.yM() + point.zM()))
            .toList();
    return points.isEmpty() ? List.of(new Point(-20, 0), new Point(20, 20)) : points;
  }
}
