package org.hogsag.ui.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Camera;
import org.hogsag.pictures.Legend;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Paper;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Picture;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.session.SectionSession;

/**
 * All that the drawing shows at one moment.
 *
 * @param items what can be selected, by its {@link Pick} or by element index, bottom first
 * @param highlight the selection
 * @param handles the points that can be dragged
 * @param title what is shown, for exported pictures and for loaded states
 * @param notice why what is shown is not current; empty if it is
 */
public record Scene(
    List<Mark> under,
    Map<Object, Item> items,
    List<Mark> over,
    List<Mark> highlight,
    List<Point> handles,
    Legend legend,
    String title,
    String notice) {

  /**
   * A member or an element.
   *
   * @param halves its marks, followed by those of its mirror image if it has one
   * @param picks what a click on it selects
   */
  public record Item(
      String description, List<List<Mark>> halves, List<Pick> picks, boolean selected) {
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

  public static Scene of(SectionSession session) {
    return Scenes.of(session);
  }

  /** What "fit" must show: the items, or else the outline that stands in for them. */
  List<Point> extent() {
    return Mark.extent(
        items.isEmpty() ? under.stream() : items.values().stream().flatMap(Item::marks));
  }

  /** The whole section, as large as it fits. */
  public Picture picture() {
    return (pen, widthPx, heightPx) ->
        picture(paper(widthPx, heightPx).fit(pen, extent())).paint(pen, widthPx, heightPx);
  }

  Scene titled(String other) {
    return new Scene(under, items, over, highlight, handles, legend, other, notice);
  }

  Paper paper(int widthPx, int heightPx) {
    return new Paper(Optional.of(title), legend, widthPx, heightPx);
  }

  void paintUnder(Pen pen, Paper paper, Camera camera) {
    paper.paintUnder(pen, camera);
    under.forEach(mark -> mark.paint(pen, camera));
  }

  void paintSelection(Pen pen, Camera camera) {
    highlight.forEach(mark -> mark.paintHalo(pen, camera));
  }

  void paintOver(Pen pen, Paper paper, Camera camera) {
    over.forEach(mark -> mark.paint(pen, camera));
    paper.paintOver(pen, camera);
    if (!notice.isEmpty()) {
      paper.paintNotice(pen, notice);
    }
  }

  /** Without the highlight, for a file. */
  Picture picture(Camera camera) {
    return (pen, widthPx, heightPx) -> {
      Paper paper = paper(widthPx, heightPx);
      paintUnder(pen, paper, camera);
      items.values().stream().flatMap(Item::marks).forEach(mark -> mark.paint(pen, camera));
      paintOver(pen, paper, camera);
    };
  }
}
