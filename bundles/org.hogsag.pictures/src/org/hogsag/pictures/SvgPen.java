package org.hogsag.pictures;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hogsag.core.units.Numbers;

/** Paints an SVG document, always for light paper. A report holds many, so it writes little. */
final class SvgPen implements Pen {
  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\ufffe\\uffff]");
  private static final List<String> ANCHORS =
      List.of("", " text-anchor=\"middle\"", " text-anchor=\"end\"");
  private final StringBuilder body = new StringBuilder();

  /** The attributes of the path that is still open, which the next like stroke can join. */
  private String openStroke = "";

  @Override
  public void stroke(Ink ink, double widthPx, boolean dashed, double... points) {
    String style =
        " stroke=\""
            + ink.hex()
            + "\""
            + (widthPx == 1 ? "" : " stroke-width=\"" + number(widthPx) + "\"")
            + (dashed ? " stroke-dasharray=\"6 4\"" : "");
    if (!style.equals(openStroke)) {
      add("<path" + style + " d=\"");
      openStroke = style;
    }
    body.append(path(points));
  }

  @Override
  public void fill(Ink ink, double opacity, double... points) {
    add(
        "<path fill=\""
            + ink.hex()
            + "\""
            + (opacity == 1 ? "" : " fill-opacity=\"" + Numbers.plain(opacity, 2) + "\"")
            + " d=\""
            + path(points)
            + "z\"/>\n");
  }

  @Override
  public void text(String text, double x, double y, Align align, Face face, Ink ink) {
    add(
        "<text x=\""
            + number(x)
            + "\" y=\""
            + number(y + 0.35 * face.heightPx())
            + "\""
            + ANCHORS.get(align.ordinal())
            + (face == Face.SMALL ? "" : " font-size=\"" + face.heightPx() + "\"")
            + (face.bold() ? " font-weight=\"bold\"" : "")
            + " fill=\""
            + ink.hex()
            + "\">"
            + escape(text)
            + "</text>\n");
  }

  /** The reader's fonts are unknown, so this is Arial's width, by classes of letters. */
  @Override
  public double widthPx(String text, Face face) {
    double ems =
        text.chars()
            .mapToDouble(
                c ->
                    " .,:;'()[]/!fijlrtI".indexOf(c) >= 0
                        ? 0.3
                        : "mwMW%".indexOf(c) >= 0
                            ? 0.87
                            : Character.isUpperCase(c) ? 0.7 : c >= 0x2e80 ? 1 : 0.56)
            .sum();
    return ems * face.heightPx() * (face.bold() ? 1.08 : 1);
  }

  @Override
  public void tipped(String tip, Runnable paint) {
    add("<g><title>" + escape(tip) + "</title>");
    paint.run();
    add("</g>\n");
  }

  String document(String description, int widthPx, int heightPx) {
    add("");
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\""
            + " role=\"img\" aria-label=\"%s\" font-family=\"Arial, Helvetica, sans-serif\" font-size=\"%d\""
            + " fill=\"none\" stroke-linejoin=\"round\">\n%s</svg>\n",
        widthPx,
        heightPx,
        escape(description),
        Face.SMALL.heightPx(),
        body);
  }

  private void add(String markup) {
    body.append(openStroke.isEmpty() ? "" : "\"/>\n").append(markup);
    openStroke = "";
  }

  private static String path(double[] points) {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      path.append(i == 0 ? 'M' : ' ').append(number(points[i]));
    }
    return path.toString();
  }

  private static String number(double px) {
    long tenths = Math.round(10 * px);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Numbers.plain(tenths / 10.0, 1);
  }

  private static String escape(String text) {
    return NOT_XML
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
