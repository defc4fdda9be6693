package org.hogsag.pictures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hogsag.core.units.Numbers;

/**
 * A line chart. A series takes the next ink unless one is set, and a point that is not finite
 * leaves a gap. Scale large values yourself, and say so in the axis title.
 */
public final class Chart implements Picture {
  private static final double LINE_PX = 2;

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    LINE_AND_POINTS
  }

  /** One line. With an empty label it stays out of the legend. */
  public record Series(
      String label, Ink ink, double widthPx, Style style, double[] xs, double[] ys) {}

  record Pin(double x, double y, Symbol symbol, Ink ink) {}

  record Band(String label, double fromX, double toX, Ink ink) {}

  final String xTitle;
  final String yTitle;
  final List<Pin> pins = new ArrayList<>();
  final List<Band> bands = new ArrayList<>();
  final List<Double> stations = new ArrayList<>();
  boolean fromZero = true;
  private final List<Series> series = new ArrayList<>();

  public Chart(String xTitle, String yTitle) {
    this.xTitle = xTitle;
    this.yTitle = yTitle;
  }

  /** Joins the points in the order given. */
  public Chart line(String label, double[] xs, double[] ys) {
    return add(label, xs, ys, Style.LINE);
  }

  public Chart dashed(String label, double[] xs, double[] ys) {
    return add(label, xs, ys, Style.DASHED);
  }

  public Chart points(String label, double[] xs, double[] ys) {
    return add(label, xs, ys, Style.POINTS);
  }

  public Chart lineWithPoints(String label, double[] xs, double[] ys) {
    return add(label, xs, ys, Style.LINE_AND_POINTS);
  }

  /** Sets the ink of the series added last. */
  public Chart colour(Ink ink) {
    Series last = series.remove(series.size() - 1);
    series.add(new Series(last.label, ink, last.widthPx, last.style, last.xs, last.ys));
    return this;
  }

  /** Sets the width of the series added last. */
  public Chart width(double widthPx) {
    Series last = series.remove(series.size() - 1);
    series.add(new Series(last.label, last.ink, widthPx, last.style, last.xs, last.ys));
    return this;
  }

  /** Marks one point. */
  public Chart pin(double x, double y, Symbol symbol, Ink ink) {
    pins.add(new Pin(x, y, symbol, ink));
    return this;
  }

  /** Tints a stretch of x, such as the part of a ship that a section stands for. */
  public Chart band(String label, double fromX, double toX, Ink ink) {
    bands.add(new Band(label, fromX, toX, Ink.PAPER.blend(ink, 0.15)));
    return this;
  }

  /** Puts the ticks of x at these places, such as bulkheads, and not at round numbers. */
  public Chart ticksAt(Collection<Double> xs) {
    stations.addAll(xs);
    return this;
  }

  /** Lets the axes leave out zero. */
  public Chart fitAxes() {
    fromZero = false;
    return this;
  }

  public List<Series> series() {
    return List.copyOf(series);
  }

  /** Every point as cells for a spreadsheet, in the units of the axes. */
  public String numbers() {
    StringBuilder cells = new StringBuilder("Series\t" + xTitle + "\t" + yTitle + "\n");
    for (Series line : series) {
      // An apostrophe keeps a name from running as a formula.
      String name = line.label.replaceAll("\\p{Cntrl}", " ").replaceFirst("^[=+@-]", "'$0");
      for (int i = 0; i < line.xs.length; i++) {
        if (Double.isFinite(line.xs[i] + line.ys[i])) {
          cells
              .append(
                  String.join("\t", name, Numbers.rounded(line.xs[i]), Numbers.rounded(line.ys[i])))
              .append('\n');
        }
      }
    }
    return cells.toString();
  }

  /** The x value under a pixel, when the chart is painted at this size. */
  public double valueAt(Pen pen, double x, int widthPx, int heightPx) {
    return new Plot(this, pen, widthPx, heightPx).valueAt(x);
  }

  @Override
  public String description() {
    return yTitle + " against " + xTitle;
  }

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    new Plot(this, pen, widthPx, heightPx).paint();
  }

  private Chart add(String label, double[] xs, double[] ys, Style style) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException(xs.length + " x values for " + ys.length + " y values");
    }
    series.add(
        new Series(label, Ink.series(series.size()), LINE_PX, style, xs.clone(), ys.clone()));
    return this;
  }
}
