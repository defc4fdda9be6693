package org.hogsag.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.Point;

/** A drawing to scale, in metres, with y to the right and z up. Later marks lie on top. */
public final class Drawing implements Picture {
  private static final double AREA_OPACITY = 0.18;
  private static final double TALLEST = 0.7;

  private record Tipped(List<Mark> marks, String tip) {}

  private final String description;
  private final List<Tipped> parts = new ArrayList<>();
  private Legend legend = Legend.NONE;

  /** The description is for screen readers. */
  public Drawing(String description) {
    this.description = description;
  }

  /** The tip shows while the mouse rests on the marks; it may be empty. */
  public Drawing add(List<? extends Mark> marks, String tip) {
    parts.add(new Tipped(List.copyOf(marks), tip));
    return this;
  }

  public Drawing line(List<Point> points, Ink ink, double widthPx, String tip) {
    return add(List.of(new Mark.Line(points, ink, 0, widthPx, false)), tip);
  }

  /** A tinted polygon that lets what is under it show, such as a pressure diagram. */
  public Drawing area(List<Point> outline, Ink ink, String tip) {
    return add(List.of(new Mark.Area(outline, ink, AREA_OPACITY)), tip);
  }

  /** Text centred just above a point. */
  public Drawing label(Point at, String text, Ink ink) {
    return add(List.of(new Mark.Caption(at, text, ink, -10)), "");
  }

  public Drawing legend(String name, Ink ink) {
    return legend(new Legend.Entry(name, ink));
  }

  public Drawing legend(Legend.Entry entry) {
    legend = legend.with(entry);
    return this;
  }

  /** A bar of the scale's colours, before the named inks. */
  public Drawing legend(String title, Scale scale) {
    legend = new Legend(title, legend.entries(), Optional.of(scale));
    return this;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public int heightPx(Pen pen, int widthPx) {
    Bounds bounds = Bounds.of(extent());
    Paper paper = new Paper(Optional.empty(), legend, widthPx, 0);
    double shape = (bounds.maxZM() - bounds.minZM()) / Math.max(0.1, bounds.breadthM());
    return (int)
        Math.ceil(
            paper.edgesPx(pen) + paper.roomAcrossPx() * Math.max(0.1, Math.min(TALLEST, shape)));
  }

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    Paper paper = new Paper(Optional.empty(), legend, widthPx, heightPx);
    Camera camera = paper.fit(pen, extent());
    paper.paintUnder(pen, camera);
    for (Tipped part : parts) {
      Runnable paint = () -> part.marks.forEach(mark -> mark.paint(pen, camera));
      if (part.tip.isEmpty()) {
        paint.run();
      } else {
        pen.tipped(part.tip, paint);
      }
    }
    paper.paintOver(pen, camera);
  }

  private List<Point> extent() {
    return Mark.extent(parts.stream().flatMap(part -> part.marks.stream()));
  }
}
