package org.hogsag.report;

import java.util.ArrayList;
import java.util.List;

/**
 * A line chart, drawn as SVG. A series takes the next colour of the palette unless one is set.
 * Scale large values yourself and say so in the axis label. The chart library loads only in {@link
 * #svg}.
 */
public final class Chart {
  enum Style {
    LINE,
    DASHED,
    POINTS,
    LINE_AND_POINTS
  }

  record Series(String name, double[] xs, double[] ys, Style style, String colour) {}

  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private boolean fromZero = true;

  public Chart(String xLabel, String yLabel) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Joins the points in the order given. A series with an empty name stays out of the legend. */
  public Chart line(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, Style.LINE);
  }

  public Chart dashed(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, Style.DASHED);
  }

  public Chart points(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, Style.POINTS);
  }

  public Chart lineWithPoints(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, Style.LINE_AND_POINTS);
  }

  /** Sets the colour of the series added last; see {@link Palette}. */
  public Chart colour(String colour) {
    Series last = series.remove(series.size() - 1);
    series.add(new Series(last.name(), last.xs(), last.ys(), last.style(), colour));
    return this;
  }

  /** Lets the axes leave out zero. */
  public Chart fitAxes() {
    fromZero = false;
    return this;
  }

  /** Sized for {@link Page#figure}. */
  public Markup svg() {
    return svg(960, 440);
  }

  /** Sized for {@link Page#halfFigure}. */
  public Markup halfSvg() {
    return svg(480, 380);
  }

  public Markup svg(int width, int height) {
    return new ChartRenderer(xLabel, yLabel, series, fromZero).svg(width, height);
  }

  private Chart add(String name, double[] xs, double[] ys, Style style) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException(xs.length + " x values for " + ys.length + " y values");
    }
    series.add(
        new Series(
            Html.xmlText(name), xs.clone(), ys.clone(), style, Palette.series(series.size())));
    return this;
  }
}
