package org.hogsag.pictures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.core.units.Numbers;

/** What the colours of a picture mean: a few named inks, a scale, or both. */
public record Legend(String title, List<Entry> entries, Optional<Scale> scale) {
  public static final Legend NONE = new Legend("", List.of(), Optional.empty());

  private static final int ROW_PX = 18;
  private static final int BAR_PX = 120;
  private static final int GAP_PX = 14;

  /** A short line of the ink, and what it means. */
  public record Entry(String label, Ink ink, double widthPx, Chart.Style style) {
    public Entry(String label, Ink ink) {
      this(label, ink, 4);
    }

    public Entry(String label, Ink ink, double widthPx) {
      this(label, ink, widthPx, Chart.Style.LINE);
    }

    double lengthPx(Pen pen) {
      return 21 + pen.widthPx(label, Pen.Face.SMALL);
    }

    void paintKey(Pen pen, double x, double y) {
      if (style == Chart.Style.POINTS) {
        Symbol.DOT.paint(pen, x + 8, y, ink);
      } else {
        pen.stroke(ink, widthPx, style == Chart.Style.DASHED, x, y, x + 16, y);
      }
    }
  }

  public Legend(String title, List<Entry> entries) {
    this(title, entries, Optional.empty());
  }

  public Legend with(Entry entry) {
    return new Legend(
        title, Stream.concat(entries.stream(), Stream.of(entry)).distinct().toList(), scale);
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  public double heightPx(Pen pen, double widthPx) {
    return layOut(pen, 0, 0, widthPx, false);
  }

  public void paint(Pen pen, double x, double y, double widthPx) {
    layOut(pen, x, y, widthPx, true);
  }

  private double layOut(Pen pen, double left, double top, double widthPx, boolean paint) {
    double x = left;
    double y = top + ROW_PX / 2.0;
    if (!title.isEmpty()) {
      x += label(pen, title, x, y, Ink.TEXT, paint) + GAP_PX;
    }
    if (scale.isPresent()) {
      Scale range = scale.get();
      x += label(pen, Numbers.auto(range.min()), x, y, Ink.MUTED, paint) + 5;
      for (int i = 0; paint && i < BAR_PX; i += 3) {
        pen.box(range.inkAt(i / (BAR_PX - 3.0)), 1, Math.round(x) + i, y - 4, 3.5, 8);
      }
      x += BAR_PX + 5;
      x += label(pen, Numbers.auto(range.max()), x, y, Ink.MUTED, paint) + GAP_PX;
    }
    for (Entry entry : entries) {
      double width = entry.lengthPx(pen);
      if (x > left && x + width > left + widthPx) {
        x = left;
        y += ROW_PX;
      }
      if (paint) {
        entry.paintKey(pen, x, y);
      }
      label(pen, entry.label, x + 21, y, Ink.MUTED, paint);
      x += width + GAP_PX;
    }
    return y + ROW_PX / 2.0 - top;
  }

  private static double label(Pen pen, String text, double x, double y, Ink ink, boolean paint) {
    if (paint) {
      pen.text(text, x, y, Pen.Align.LEFT, Pen.Face.SMALL, ink);
    }
    return pen.widthPx(text, Pen.Face.SMALL);
  }
}
