package org.hogsag.ui.paint;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Paints an SVG document, always for light paper. */
final class SvgPen implements Pen {
  private final StringBuilder body = new StringBuilder();

  @Override
  public void stroke(Ink ink, double widthPx, boolean dashed, double... points) {
    add(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.2f\"%s/>",
        list(points), ink.lightRgb(), widthPx, dashed ? " stroke-dasharray=\"6 4\"" : "");
  }

  @Override
  public void fill(Ink ink, double opacity, double... points) {
    add(
        "<polygon points=\"%s\" fill=\"#%06x\" fill-opacity=\"%.2f\"/>",
        list(points), ink.lightRgb(), opacity);
  }

  @Override
  public void text(String text, double x, double y, Align align, Face face, Ink ink) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" font-size=\"%d\"%s fill=\"#%06x\">%s</text>",
        x,
        y + 0.35 * face.heightPx,
        List.of("start", "middle", "end").get(align.ordinal()),
        face.heightPx,
        face.bold ? " font-weight=\"bold\"" : "",
        ink.lightRgb(),
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replaceAll("\\p{Cntrl}", " "));
  }

  @Override
  public double widthPx(String text, Face face) {
    return SwtPen.textWidthPx(text, face);
  }

  String document(int width, int height) {
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\""
            + " font-family=\"sans-serif\" stroke-linejoin=\"round\">\n%s</svg>\n",
        width,
        height,
        body);
  }

  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String list(double[] points) {
    return DoubleStream.of(points)
        .mapToObj(value -> String.format(Locale.ROOT, "%.2f", value))
        .collect(Collectors.joining(" "));
  }
}
