package org.hogsag.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.hogsag.core.ComputationException;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Chart.Series;
import org.hogsag.report.Chart.Style;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Draws a {@link Chart} with JFreeChart on Batik's SVG canvas. */
record ChartRenderer(String xLabel, String yLabel, List<Series> series, boolean fromZero) {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Color INK = Color.decode(Palette.INK);
  private static final Color GRID = new Color(0xe3e8ec);

  Markup svg(int width, int height) {
    JFreeChart chart = new JFreeChart(null, FONT, plot(width, height), true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(FONT);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setPrecision(2);
      context.setComment(null);
      SVGGraphics2D canvas = new SVGGraphics2D(context, false);
      chart.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
      Element root = canvas.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("font-family", "Arial, Helvetica, sans-serif");
      root.setAttribute("role", "img");
      root.setAttribute("aria-label", Html.xmlText(yLabel + " against " + xLabel));
      StringWriter text = new StringWriter();
      canvas.stream(root, text, false, true);
      String svg = text.toString().substring(text.toString().indexOf("<svg"));
      // Charts on one page share a space of ids, and Batik numbers each from 1.
      String prefix = "c" + Integer.toHexString(svg.hashCode()) + "-";
      return new Markup(
          svg.replace(" id=\"", " id=\"" + prefix).replace("=\"url(#", "=\"url(#" + prefix));
    } catch (IOException | ParserConfigurationException e) {
      throw new ComputationException("cannot draw a chart: " + e.getMessage(), e);
    }
  }

  private XYPlot plot(int width, int height) {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setAutoPopulateSeriesShape(false);
    renderer.setDefaultShape(new Ellipse2D.Double(-3, -3, 6, 6));
    renderer.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
    renderer.setLegendItemLabelGenerator((dataset, index) -> series.get(index).name());
    for (int index = 0; index < series.size(); index++) {
      Series each = series.get(index);
      data.addSeries(index, new double[][] {each.xs(), each.ys()});
      float[] dashes = each.style() == Style.DASHED ? new float[] {6, 4} : null;
      renderer.setSeriesStroke(
          index, new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
      renderer.setSeriesPaint(index, Color.decode(each.colour()));
      renderer.setSeriesLinesVisible(index, each.style() != Style.POINTS);
      renderer.setSeriesShapesVisible(
          index, each.style() == Style.POINTS || each.style() == Style.LINE_AND_POINTS);
      renderer.setSeriesVisibleInLegend(index, !each.name().isEmpty());
    }
    NumberAxis across = axis(xLabel);
    NumberAxis up = axis(yLabel);
    XYPlot plot = new XYPlot(data, across, up, renderer);
    // The library's own choice leaves a narrow chart with hardly any ticks.
    across.setTickUnit(
        new NumberTickUnit(Numbers.niceStep(across.getRange().getLength() * 52 / width)));
    up.setTickUnit(new NumberTickUnit(Numbers.niceStep(up.getRange().getLength() * 40 / height)));
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setDomainZeroBaselineVisible(true);
    plot.setRangeZeroBaselineVisible(true);
    return plot;
  }

  private NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(Html.xmlText(label));
    axis.setAutoRangeIncludesZero(fromZero);
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setLabelFont(FONT);
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(FONT);
    axis.setTickLabelPaint(INK);
    axis.setTickLabelInsets(new RectangleInsets(3, 4, 3, 4));
    return axis;
  }
}
