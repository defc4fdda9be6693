package org.hogsag.ui.paint;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hogsag.core.units.Numbers;

/** A line chart that also maps the mouse back to its data. */
public final class Chart implements Picture {
  /** One line. */
  public record Series(
      String label, Ink ink, double widthPx, boolean dashed, double[] xs, double[] ys) {}

  /** A marked point. */
  public record Pin(double x, double y, Symbol symbol, Ink ink) {}

  private static final int LEFT_PX = 46;
  private static final int TOP_PX = 24;
  private static final int RIGHT_PX = 14;
  private static final int BELOW_PX = 36;

  private final String xTitle;
  private final String yTitle;
  private final List<Series> series;
  private final List<Pin> pins;
  private final Range xRange;
  private final Range yRange;
  private double plotWidth = 1;
  private double plotHeight = 1;

  public Chart(String xTitle, String yTitle, List<Series> series, List<Pin> pins) {
    this.xTitle = xTitle;
    this.yTitle = yTitle;
    this.series = series;
    this.pins = pins;
    xRange = Range.of(series.stream().flatMapToDouble(line -> DoubleStream.of(line.xs)), 0.02);
    yRange = Range.of(series.stream().flatMapToDouble(line -> DoubleStream.of(line.ys)), 0.06);
  }

  public List<Series> series() {
    return series;
  }

  /** The x value under a pixel, when the chart is this wide. */
  public double valueAt(double x, int widthPx) {
    return xRange.min + (x - LEFT_PX) / Math.max(20, widthPx - LEFT_PX - RIGHT_PX) * xRange.size();
  }

  private double pixelX(double value) {
    return LEFT_PX + (value - xRange.min) / xRange.size() * plotWidth;
  }

  private double pixelY(double value) {
    return TOP_PX + (yRange.max - value) / yRange.size() * plotHeight;
  }

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx);
    Legend legend =
        new Legend(
            "",
            series.stream()
                .filter(line -> !line.label.isEmpty())
                .map(line -> new Legend.Entry(line.label, line.ink, line.widthPx + 1))
                .distinct()
                .toList());
    double legendPx = legend.heightPx(pen, widthPx - 20) + 4;
    plotWidth = Math.max(20, widthPx - LEFT_PX - RIGHT_PX);
    plotHeight = Math.max(20, heightPx - TOP_PX - BELOW_PX - legendPx);
    paintAxes(pen);
    for (Series line : series) {
      double[] points = new double[2 * line.xs.length];
      for (int i = 0; i < line.xs.length; i++) {
        points[2 * i] = pixelX(line.xs[i]);
        points[2 * i + 1] = pixelY(line.ys[i]);
      }
      pen.stroke(line.ink, line.widthPx, line.dashed, points);
    }
    pins.forEach(pin -> pin.symbol.paint(pen, pixelX(pin.x), pixelY(pin.y), pin.ink));
    legend.paint(pen, 10, heightPx - legendPx, widthPx - 20);
  }

  private void paintAxes(Pen pen) {
    double right = LEFT_PX + plotWidth;
    double bottom = TOP_PX + plotHeight;
    for (double value : xRange.ticks(plotWidth / 45)) {
      double x = Math.round(pixelX(value));
      pen.line(value == 0 ? Ink.FAINT : Ink.GRID, x, TOP_PX, x, bottom);
      pen.text(Numbers.rounded(value), x, bottom + 10, Pen.Align.CENTRE, Pen.Face.SMALL, Ink.MUTED);
    }
    for (double value : yRange.ticks(plotHeight / 22)) {
      double y = Math.round(pixelY(value));
      pen.line(value == 0 ? Ink.FAINT : Ink.GRID, LEFT_PX, y, right, y);
      pen.text(Numbers.rounded(value), LEFT_PX - 6, y, Pen.Align.RIGHT, Pen.Face.SMALL, Ink.MUTED);
    }
    pen.text(yTitle, 10, 11, Pen.Align.LEFT, Pen.Face.SMALL, Ink.MUTED);
    pen.text(xTitle, right, bottom + 26, Pen.Align.RIGHT, Pen.Face.SMALL, Ink.MUTED);
  }

  private record Range(double min, double max) {
    /** From the values and zero, with a margin. */
    static Range of(DoubleStream values, double margin) {
      DoubleSummaryStatistics all =
          DoubleStream.concat(values.filter(Double::isFinite), DoubleStream.of(0))
              .summaryStatistics();
      double extra = all.getMax() > all.getMin() ? margin * (all.getMax() - all.getMin()) : 1;
      return new Range(all.getMin() - extra, all.getMax() + extra);
    }

    double size() {
      return max - min;
    }

    double[] ticks(double atMost) {
      return Ticks.between(min, max, Ticks.step(size() / Math.max(2, atMost)));
    }
  }
}
