package org.hogsag.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** One thing on the drawing, placed in metres. */
public sealed interface Mark {
  @NonNullByDefault({})
  List<Point> points();

  void paint(Pen pen, Camera camera);

  /** The mirror image about the centreline. */
  Mark mirrored();

  /** Paints what lies under the mark when it is selected. */
  default void paintHalo(Pen pen, Camera camera) {
    // Most marks have none.
  }

  /** How far a click is from the mark; infinite if it cannot be picked. */
  default double distanceM(Point point) {
    return Double.POSITIVE_INFINITY;
  }

  /** What a view must show of some marks: their points, or a ship's size if there are none. */
  static List<Point> extent(Stream<Mark> marks) {
    List<Point> points =
        marks
            .flatMap(mark -> mark.points().stream())
            .filter(point -> Double.isFinite(point.yM() + point.zM()))
            .toList();
    return points.isEmpty() ? List.of(new Point(-20, 0), new Point(20, 20)) : points;
  }

  /** A line to scale, yet never thinner than {@code minPx}. */
  record Line(List<Point> points, Ink ink, double thicknessM, double minPx, boolean dashed)
      implements Mark {
    public static Line thin(Ink ink, boolean dashed, Point... points) {
      return new Line(List.of(points), ink, 0, 1, dashed);
    }

    @Override
    public void paint(Pen pen, Camera camera) {
      pen.stroke(ink, widthPx(camera), dashed, camera.pixels(points));
    }

    @Override
    public void paintHalo(Pen pen, Camera camera) {
      pen.stroke(Ink.SELECTION, widthPx(camera) + (dashed ? 3 : 8), false, camera.pixels(points));
    }

    @Override
    public double distanceM(Point point) {
      double nearestM = Double.POSITIVE_INFINITY;
      for (int i = 1; i < points.size(); i++) {
        double distanceM = new PlatePath(points.get(i - 1), points.get(i), 0).distanceM(point);
        nearestM = distanceM < nearestM ? distanceM : nearestM;
      }
      return Math.max(0, nearestM - thicknessM / 2);
    }

    @Override
    public Mark mirrored() {
      return new Line(mirror(points), ink, thicknessM, minPx, dashed);
    }

    private double widthPx(Camera camera) {
      return Math.max(minPx, thicknessM * camera.pxPerM());
    }
  }

  /** A filled outline. */
  record Area(List<Point> points, Ink ink, double opacity) implements Mark {
    @Override
    public void paint(Pen pen, Camera camera) {
      pen.fill(ink, opacity, camera.pixels(points));
    }

    @Override
    public Mark mirrored() {
      return new Area(mirror(points), ink, opacity);
    }
  }

  /**
   * A short line of fixed length across a plate, at a seam or where two elements meet. It is left
   * out while {@code roomM}, the distance to the next one, would crowd it.
   */
  record Tick(Point at, Point direction, Ink ink, double lengthPx, double roomM) implements Mark {
    public Tick(Point at, Point direction, Ink ink, double lengthPx) {
      this(at, direction, ink, lengthPx, Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Point> points() {
      return List.of(at);
    }

    @Override
    public void paint(Pen pen, Camera camera) {
      if (roomM * camera.pxPerM() < 1.5 * lengthPx) {
        return;
      }
      Point half = direction.times(lengthPx / 2 / camera.pxPerM());
      pen.line(ink, camera.pixels(List.of(at.minus(half), at.plus(half))));
    }

    @Override
    public Mark mirrored() {
      return new Tick(at.mirrored(), direction.mirrored(), ink, lengthPx, roomM);
    }
  }

  /** A symbol at a point. */
  record Spot(Point at, Symbol symbol, Ink ink) implements Mark {
    @Override
    public List<Point> points() {
      return List.of(at);
    }

    @Override
    public void paint(Pen pen, Camera camera) {
      symbol.paint(pen, camera.x(at), camera.y(at), ink);
    }

    @Override
    public void paintHalo(Pen pen, Camera camera) {
      pen.box(Ink.SELECTION, 1, camera.x(at) - 7, camera.y(at) - 10, 14, 20);
    }

    @Override
    public double distanceM(Point point) {
      return at.distanceM(point);
    }

    @Override
    public Mark mirrored() {
      return new Spot(at.mirrored(), symbol, ink);
    }
  }

  /** Text on a patch of paper, {@code belowPx} under its point, if it fits in {@code roomM}. */
  record Caption(Point at, String text, Ink ink, double belowPx, double roomM) implements Mark {
    public Caption(Point at, String text, Ink ink, double belowPx) {
      this(at, text, ink, belowPx, Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Point> points() {
      return List.of(at);
    }

    @Override
    public void paint(Pen pen, Camera camera) {
      double width = pen.widthPx(text, Pen.Face.SMALL) + 6;
      if (width > roomM * camera.pxPerM()) {
        return;
      }
      // Near the top edge it would lie under the ruler.
      double y = camera.y(at) + (camera.y(at) + belowPx < 30 ? Math.abs(belowPx) : belowPx);
      pen.box(Ink.PAPER, 0.92, camera.x(at) - width / 2, y - 7, width, 14);
      pen.text(text, camera.x(at), y, Pen.Align.CENTRE, Pen.Face.SMALL, ink);
    }

    @Override
    public Mark mirrored() {
      return new Caption(at.mirrored(), text, ink, belowPx, roomM);
    }
  }

  /** A quiet word inside a space, if it fits in {@code roomM}. */
  record Word(Point at, String text, double roomM) implements Mark {
    @Override
    public List<Point> points() {
      return List.of(at);
    }

    @Override
    public void paint(Pen pen, Camera camera) {
      if (pen.widthPx(text, Pen.Face.SMALL) + 8 <= roomM * camera.pxPerM()) {
        pen.text(text, camera.x(at), camera.y(at), Pen.Align.CENTRE, Pen.Face.SMALL, Ink.MUTED);
      }
    }

    @Override
    public Mark mirrored() {
      return new Word(at.mirrored(), text, roomM);
    }
  }

  /** An arrowhead of fixed size. It is left out while {@code roomM} would crowd it. */
  record Arrow(Point at, Point direction, Ink ink, double roomM) implements Mark {
    @Override
    public List<Point> points() {
      return List.of(at);
    }

    @Override
    public void paint(Pen pen, Camera camera) {
      if (roomM * camera.pxPerM() > 18) {
        Point half = direction.times(5 / camera.pxPerM());
        pen.fill(
            ink,
            1,
            camera.pixels(
                List.of(
                    at.plus(half),
                    at.minus(half).plus(half.left()),
                    at.minus(half).minus(half.left()))));
      }
    }

    @Override
    public Mark mirrored() {
      return new Arrow(at.mirrored(), direction.mirrored(), ink, roomM);
    }
  }

  /** A text beside a point, the way that a unit vector shows. */
  record Tag(Point at, Point direction, String text, Ink ink) {
    public Tag mirrored() {
      return new Tag(at.mirrored(), direction.mirrored(), text, ink);
    }
  }

  /** Tags, of which those that would cover an earlier one are left out. */
  record Tags(List<Tag> tags, double gapPx) implements Mark {
    @Override
    public List<Point> points() {
      return tags.stream().map(Tag::at).toList();
    }

    @Override
    public void paint(Pen pen, Camera camera) {
      List<double[]> taken = new ArrayList<>();
      for (Tag tag : tags) {
        double half = pen.widthPx(tag.text, Pen.Face.SMALL) / 2 + 1;
        double x =
            camera.x(tag.at)
                + tag.direction.yM() * gapPx
                + Math.max(-1, Math.min(1, 2 * tag.direction.yM())) * half;
        double y = camera.y(tag.at) - tag.direction.zM() * (gapPx + 6);
        if (taken.stream()
            .noneMatch(
                box -> Math.abs(box[0] - x) < box[2] + half + 1 && Math.abs(box[1] - y) < 12)) {
          taken.add(new double[] {x, y, half});
          pen.box(Ink.PAPER, 0.8, x - half, y - 5, 2 * half, 11);
          pen.text(tag.text, x, y, Pen.Align.CENTRE, Pen.Face.SMALL, tag.ink);
        }
      }
    }

    @Override
    public Mark mirrored() {
      return new Tags(tags.stream().map(Tag::mirrored).toList(), gapPx);
    }
  }

  private static List<Point> mirror(List<Point> points) {
    return points.stream().map(Point::mirrored).toList();
  }
}
