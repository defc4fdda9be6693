package org.hogsag.pictures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Chart.Series;
import org.hogsag.pictures.Chart.Style;
import org.hogsag.pictures.Pen.Align;
import org.hogsag.pictures.Pen.Face;

/** A chart laid out at one size. Where height is short, the legend stands beside it. */
final class Plot {
  private static final int TOP_PX = 24;
  private static final int EDGE_PX = 10;
  private static final int BELOW_PX = 36;
  private static final int LEAST_PX = 40;
  private static final int ROOMY_PX = 110;

  private final Chart chart;
  private final Pen pen;
  private final int widthPx;
  private final int heightPx;
  private final Range xs;
  private final Range ys;
  private final Legend legend;
  private final boolean beside;
  private final double left;
  private final double right;
  private final double bottom;

  Plot(Chart chart, Pen pen, int widthPx, int heightPx) {
    this.chart = chart;
    this.pen = pen;
    this.widthPx = widthPx;
    this.heightPx = heightPx;
    xs =
        range(
            DoubleStream.concat(
                values(Series::xs),
                chart.bands.stream()
                    .flatMapToDouble(band -> DoubleStream.of(band.fromX(), band.toX()))),
            0.02);
    ys = range(values(Series::ys), 0.06);
    legend = legend();
    double rowsPx = legend.isEmpty() ? 0 : legend.heightPx(pen, widthPx - 2 * EDGE_PX) + 4;
    double columnPx =
        legend.entries().stream().mapToDouble(entry -> entry.lengthPx(pen)).max().orElse(0);
    double roomPx = heightPx - TOP_PX - BELOW_PX;
    beside =
        roomPx - rowsPx < ROOMY_PX
            && columnPx < 0.55 * widthPx
            && legend.heightPx(pen, 0) < heightPx - TOP_PX;
    bottom = TOP_PX + Math.max(LEAST_PX, roomPx - (beside ? 0 : rowsPx));
    left =
        EDGE_PX
            + 6
            + DoubleStream.of(yTicks())
                .map(y -> pen.widthPx(Numbers.auto(y), Face.SMALL))
                .max()
                .orElse(0);
    right = Math.max(left + LEAST_PX, widthPx - 14 - (beside ? columnPx + EDGE_PX : 0));
  }

  double valueAt(double x) {
    return xs.min + (x - left) / (right - left) * xs.size();
  }

  void paint() {
    pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx);
    chart.bands.forEach(
        band ->
            pen.box(
                band.ink(),
                1,
                x(band.fromX()),
                TOP_PX,
                x(band.toX()) - x(band.fromX()),
                bottom - TOP_PX));
    paintAxes();
    chart.series().forEach(this::paint);
    chart.pins.forEach(pin -> pin.symbol().paint(pen, x(pin.x()), y(pin.y()), pin.ink()));
    if (beside) {
      legend.paint(pen, right + 14, TOP_PX, 0);
    } else {
      legend.paint(pen, EDGE_PX, bottom + BELOW_PX, widthPx - 2 * EDGE_PX);
    }
  }

  private void paint(Series line) {
    int count = line.xs().length;
    double[] points = new double[2 * count];
    int from = 0;
    for (int i = 0; i <= count; i++) {
      if (i < count && Double.isFinite(line.xs()[i] + line.ys()[i])) {
        points[2 * i] = x(line.xs()[i]);
        points[2 * i + 1] = y(line.ys()[i]);
      } else {
        paintRun(line, Arrays.copyOfRange(points, 2 * from, 2 * i));
        from = i + 1;
      }
    }
  }

  private void paintRun(Series line, double[] points) {
    if (line.style() != Style.POINTS && points.length > 2) {
      pen.stroke(line.ink(), line.widthPx(), line.style() == Style.DASHED, points);
    }
    if (line.style() == Style.POINTS
        || line.style() == Style.LINE_AND_POINTS
        || points.length == 2) {
      for (int i = 0; i < points.length; i += 2) {
        Symbol.DOT.paint(pen, points[i], points[i + 1], line.ink());
      }
    }
  }

  private void paintAxes() {
    double[] across = xTicks();
    for (double value : across) {
      pen.line(
          value == 0 ? Ink.FAINT : Ink.GRID,
          Math.round(x(value)),
          TOP_PX,
          Math.round(x(value)),
          bottom);
    }
    for (double value : yTicks()) {
      pen.line(
          value == 0 ? Ink.FAINT : Ink.GRID,
          left,
          Math.round(y(value)),
          right,
          Math.round(y(value)));
    }
    for (double value : across) {
      label(Numbers.auto(value), Math.round(x(value)), bottom + 10, Align.CENTRE);
    }
    for (double value : yTicks()) {
      label(Numbers.auto(value), left - 6, Math.round(y(value)), Align.RIGHT);
    }
    label(chart.yTitle, EDGE_PX, 11, Align.LEFT);
    label(
        chart.xTitle,
        Math.max(right, EDGE_PX + pen.widthPx(chart.xTitle, Face.SMALL)),
        bottom + 26,
        Align.RIGHT);
  }

  private void label(String text, double x, double y, Align align) {
    pen.text(text, x, y, align, Face.SMALL, Ink.MUTED);
  }

  private double[] xTicks() {
    if (!chart.stations.isEmpty()) {
      return chart.stations.stream()
          .mapToDouble(x -> x)
          .filter(x -> x >= xs.min && x <= xs.max)
          .toArray();
    }
    double labelPx =
        DoubleStream.of(xs.ticks((right - left) / 45))
            .map(x -> pen.widthPx(Numbers.auto(x), Face.SMALL))
            .max()
            .orElse(0);
    return xs.ticks((right - left) / Math.max(45, labelPx + 12));
  }

  private double[] yTicks() {
    return ys.ticks((bottom - TOP_PX) / (bottom - TOP_PX < ROOMY_PX ? 16 : 24));
  }

  private double x(double value) {
    return left + (value - xs.min) / xs.size() * (right - left);
  }

  private double y(double value) {
    return TOP_PX + (ys.max - value) / ys.size() * (bottom - TOP_PX);
  }

  private Legend legend() {
    Stream<Legend.Entry> lines =
        chart.series().stream()
            .map(
                line ->
                    new Legend.Entry(
                        line.label(),
                        line.ink(),
                        line.widthPx() + (line.style() == Style.DASHED ? 0 : 1),
                        line.style()));
    Stream<Legend.Entry> bands =
        chart.bands.stream().map(band -> new Legend.Entry(band.label(), band.ink(), 10));
    return new Legend(
        "",
        Stream.concat(lines, bands).filter(entry -> !entry.label().isEmpty()).distinct().toList());
  }

  private DoubleStream values(Function<Series, double[]> axis) {
    return chart.series().stream().flatMapToDouble(line -> DoubleStream.of(axis.apply(line)));
  }

  private Range range(DoubleStream values, double margin) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    if (chart.fromZero || all.getCount() == 0) {
      all.accept(0);
    }
    double size = all.getMax() - all.getMin();
    // Ticks could not tell apart values that differ only by rounding.
    double extra =
        size > 1e-3 * Math.abs(all.getMax())
            ? margin * size
            : all.getMax() == 0 ? 1 : 0.01 * Math.abs(all.getMax());
    return new Range(all.getMin() - extra, all.getMax() + extra);
  }

  private record Range(double min, double max) {
    double size() {
      return max - min;
    }

    double[] ticks(double atMost) {
      return Ticks.between(min, max, Numbers.niceStep(size() / Math.max(2, atMost)));
    }
  }
}
