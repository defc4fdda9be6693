package org.hogsag.pictures;

import java.util.List;

/** The band that says that a picture is not current. */
public final class Notices {
  private static final int LINE_PX = 17;
  private static final int MOST_LINES = 5;

  private Notices() {}

  public static void paint(Pen pen, String text, double x, double y, double widthPx) {
    List<String> lines =
        pen.wrap(text, Pen.Face.BODY, widthPx - 24).stream().limit(MOST_LINES).toList();
    double heightPx = lines.size() * LINE_PX + 5;
    pen.box(Ink.PAPER.blend(Ink.ORANGE, 0.25), 1, x, y, widthPx, heightPx);
    pen.box(Ink.ORANGE, 1, x, y, 4, heightPx);
    for (int i = 0; i < lines.size(); i++) {
      pen.text(
          lines.get(i),
          x + 12,
          y + 2.5 + (i + 0.5) * LINE_PX,
          Pen.Align.LEFT,
          Pen.Face.BODY,
          Ink.TEXT);
    }
  }
}
