package org.hogsag.pictures;

import java.util.ArrayList;
import java.util.List;

/** Paints in pixels, with y downward. Points are given as x, y, x, y and so on. */
public interface Pen {
  /** The sizes and weights of text. */
  enum Face {
    SMALL(11, false),
    BODY(13, false),
    BOLD(13, true);

    private final int heightPx;
    private final boolean bold;

    Face(int heightPx, boolean bold) {
      this.heightPx = heightPx;
      this.bold = bold;
    }

    public int heightPx() {
      return heightPx;
    }

    public boolean bold() {
      return bold;
    }
  }

  /** Which part of a text lies at its x. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  void stroke(Ink ink, double widthPx, boolean dashed, double... points);

  void fill(Ink ink, double opacity, double... points);

  /** One line of text, whose middle is at y. */
  void text(String text, double x, double y, Align align, Face face, Ink ink);

  double widthPx(String text, Face face);

  /** Paints something whose tip shows while the mouse rests on it, where the medium has tips. */
  default void tipped(String tip, Runnable paint) {
    paint.run();
  }

  default void line(Ink ink, double... points) {
    stroke(ink, 1, false, points);
  }

  default void box(Ink ink, double opacity, double x, double y, double width, double height) {
    fill(ink, opacity, x, y, x + width, y, x + width, y + height, x, y + height);
  }

  /** Breaks a text at spaces into lines that fit the width. */
  default List<String> wrap(String text, Face face, double maxWidthPx) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split("\\s+")) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && widthPx(longer, face) > maxWidthPx) {
        lines.add(line);
        longer = word;
      }
      line = longer;
    }
    lines.add(line);
    return lines;
  }
}
