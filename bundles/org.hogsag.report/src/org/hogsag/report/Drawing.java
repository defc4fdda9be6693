package org.hogsag.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.Point;

/**
 * A drawing to scale, in metres, with y to the right and z up, as SVG with rulers and a legend.
 * Later shapes lie on top. Line widths are in pixels of a 960 pixel wide figure.
 */
public final class Drawing {
  private static final double MARGIN = 48;
  private static final double ROW = 19;
  private static final double LETTER = 6.6;
  private static final double KEY = 44;

  private record Shape(
      List<Point> points,
      String colour,
      double width,
      boolean dashed,
      boolean filled,
      String tip) {}

  private record Label(Point at, String text, String colour) {}

  /** Pixels from metres. */
  private record View(double leftM, double topM, double scale, double left) {
    double x(double yM) {
      return left + (yM - leftM) * scale;
    }

    double y(double zM) {
      return ROW + (topM - zM) * scale;
    }
  }

  private final String title;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final Map<String, String> legend = new LinkedHashMap<>();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics zs = new DoubleSummaryStatistics();

  /** The title is for screen readers. */
  public Drawing(String title) {
    this.title = title;
  }

  /** The tip shows when the mouse rests on the line; it may be empty. */
  public Drawing line(List<Point> points, String colour, double width, String tip) {
    return add(new Shape(List.copyOf(points), colour, width, false, false, tip));
  }

  public Drawing dashed(List<Point> points, String colour) {
    return add(new Shape(List.copyOf(points), colour, 1.2, true, false, ""));
  }

  /** A tinted polygon that lets what is under it show, such as a damage or a pressure diagram. */
  public Drawing area(List<Point> outline, String colour, String tip) {
    return add(new Shape(List.copyOf(outline), colour, 1, false, true, tip));
  }

  /** Text centred just above a point. */
  public Drawing label(Point at, String text, String colour) {
    labels.add(new Label(at, text, colour));
    return this;
  }

  public Drawing legend(String name, String colour) {
    legend.put(name, colour);
    return this;
  }

  /** Legend entries for colours that {@link Palette#ramp} spread from one value to another. */
  public Drawing rampLegend(double least, double greatest, int decimals, String unit) {
    for (int step = 0; step <= 5; step++) {
      legend(
          Numbers.grouped(least + step * (greatest - least) / 5, decimals) + " " + unit,
          Palette.ramp(step / 5.0));
    }
    return this;
  }

  /** Sized for {@link Page#figure}. */
  public Markup svg() {
    return svg(960, 620);
  }

  /** Sized for {@link Page#halfFigure}. */
  public Markup halfSvg() {
    return svg(480, 380);
  }

  private Markup svg(double width, double greatestHeight) {
    if (shapes.isEmpty()) {
      throw new IllegalStateException("nothing to draw");
    }
    double breadthM = Math.max(1e-3, ys.getMax() - ys.getMin());
    double heightM = Math.max(1e-3, zs.getMax() - zs.getMin());
    double scale = Math.min((width - 1.5 * MARGIN) / breadthM, greatestHeight / heightM);
    View view =
        new View(ys.getMin(), zs.getMax(), scale, (width + MARGIN / 2 - breadthM * scale) / 2);
    double rulerY = view.y(zs.getMin()) + 12;
    List<Map<String, ?>> keys = new ArrayList<>();
    double keyX = MARGIN;
    double keyY = rulerY + 2 * ROW;
    for (Map.Entry<String, String> entry : legend.entrySet()) {
      double keyWidth = KEY + LETTER * entry.getKey().length();
      if (keyX > MARGIN && keyX + keyWidth > width) {
        keyX = MARGIN;
        keyY += ROW;
      }
      keys.add(
          Map.of("x", px(keyX), "y", px(keyY), "text", entry.getKey(), "colour", entry.getValue()));
      keyX += keyWidth;
    }
    Map<String, ?> values =
        Map.of(
            "title", title,
            "width", px(width),
            "height", px(keys.isEmpty() ? rulerY + 1.5 * ROW : keyY + ROW / 2),
            "rulers", rulers(view, rulerY),
            "shapes", shapes.stream().map(shape -> values(shape, view)).toList(),
            "labels", labels.stream().map(label -> values(label, view)).toList(),
            "keys", keys);
    return Html.render(Drawing.class, "drawing.mustache", values);
  }

  private Map<String, ?> rulers(View view, double rulerY) {
    double stepM = Numbers.niceStep(50 / view.scale());
    List<Map<String, ?>> across = new ArrayList<>();
    for (double tick = Math.ceil(ys.getMin() / stepM); tick * stepM <= ys.getMax(); tick++) {
      across.add(Map.of("at", px(view.x(tick * stepM)), "text", Numbers.auto(tick * stepM)));
    }
    List<Map<String, ?>> up = new ArrayList<>();
    for (double tick = Math.ceil(zs.getMin() / stepM); tick * stepM <= zs.getMax(); tick++) {
      up.add(Map.of("at", px(view.y(tick * stepM)), "text", Numbers.auto(tick * stepM)));
    }
    return Map.of(
        "x",
        px(view.left() - 12),
        "y",
        px(rulerY),
        "right",
        px(view.x(ys.getMax())),
        "top",
        px(ROW),
        "across",
        across,
        "up",
        up);
  }

  private static Map<String, ?> values(Shape shape, View view) {
    String points =
        shape.points().stream()
            .map(point -> px(view.x(point.yM())) + "," + px(view.y(point.zM())))
            .collect(Collectors.joining(" "));
    return Map.of(
        "points",
        points,
        "colour",
        shape.colour(),
        "stroke",
        px(shape.width()),
        "dashed",
        shape.dashed(),
        "filled",
        shape.filled(),
        "tip",
        shape.tip());
  }

  private static Map<String, ?> values(Label label, View view) {
    return Map.of(
        "x",
        px(view.x(label.at().yM())),
        "y",
        px(view.y(label.at().zM()) - 5),
        "text",
        label.text(),
        "colour",
        label.colour());
  }

  private Drawing add(Shape shape) {
    shapes.add(shape);
    for (Point point : shape.points()) {
      ys.accept(point.yM());
      zs.accept(point.zM());
    }
    return this;
  }

  private static String px(double value) {
    return Numbers.plain(value, 1);
  }
}
