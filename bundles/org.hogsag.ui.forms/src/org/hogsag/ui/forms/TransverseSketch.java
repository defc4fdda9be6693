package org.hogsag.ui.forms;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Picture;

/** A key to the lettered sizes of the transverse structure. It is not to scale. */
@NonNullByDefault({})
final class TransverseSketch implements Picture {
  private static final double WIDTH = 900;
  private static final double HEIGHT = 200;

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx);
    double scale = Math.min(widthPx / WIDTH, heightPx / HEIGHT);
    double left = (widthPx - scale * WIDTH) / 2;
    bulkCarrier(new View(pen, scale, left + 10 * scale));
    stools(new View(pen, scale, left + 235 * scale));
    corrugations(new View(pen, scale, left + 385 * scale));
    tanker(new View(pen, scale, left + 560 * scale));
    stringers(new View(pen, scale, left + 790 * scale));
  }

  private static void bulkCarrier(View view) {
    view.web(0, 170, 0, 150, 125, 150, 180, 100, 180, 170);
    view.opening(140, 158, 168, 132, 168, 158);
    view.web(75, 14, 180, 18, 180, 68, 75, 26);
    view.opening(128, 29, 168, 30, 168, 50);
    view.web(0, 14, 75, 14, 75, 26, 0, 26);
    view.web(180, 68, 180, 100, 162, 116, 172, 90, 172, 78, 162, 61);
    view.opening(50, 155, 58, 155, 60, 160, 58, 165, 50, 165, 48, 160);
    view.size("a", 154, 158, 154, 170, 8, 0);
    view.size("c", 66, 155, 66, 165, 8, 0);
    view.size("d", 187, 90, 187, 100, 8, 0);
    view.size("e", 162, 121, 180, 121, -18, -3);
    view.size("f", 30, 14, 30, 26, 0, 15);
    view.title("Bulk carrier's frame", 90);
  }

  private static void stools(View view) {
    view.line(0, 170, 120, 170);
    view.line(0, 14, 120, 14);
    view.web(0, 150, 120, 150, 120, 170, 0, 170);
    view.web(32, 150, 50, 114, 70, 114, 88, 150);
    view.web(40, 14, 80, 14, 70, 40, 50, 40);
    view.web(50, 40, 70, 40, 70, 114, 50, 114);
    view.size("m", 98, 114, 98, 150, 9, 0);
    view.size("n", 32, 156, 88, 156, 0, 7);
    view.size("o", 50, 108, 70, 108, -20, 0);
    view.size("p", 90, 14, 90, 40, 9, 0);
    view.size("q", 40, 8, 80, 8, -29, -1);
    view.size("r", 50, 46, 70, 46, -20, 0);
    view.title("Stools", 60);
  }

  private static void corrugations(View view) {
    view.line(0, 110, 20, 110, 36, 70, 72, 70, 88, 110, 124, 110, 134, 85);
    view.size("i", 54, 124, 106, 124, 0, 10);
    view.size("j", 6, 70, 6, 110, -7, 0);
    view.size("k", 36, 61, 72, 61, 0, -9);
    view.title("Corrugations, in plan", 66);
  }

  private static void tanker(View view) {
    view.web(0, 150, 140, 150, 165, 125, 165, 18, 185, 18, 185, 170, 0, 170);
    view.web(
        0, 14, 165, 18, 165, 46, 148, 35, 100, 34, 88, 46, 88, 128, 100, 150, 70, 150, 70, 44, 56,
        33, 0, 32);
    view.web(0, 84, 70, 84, 70, 100, 0, 100);
    view.line(70, 16, 70, 170);
    view.size("b", 120, 17, 120, 34, 0, 17);
    view.size("g", 18, 92, 18, 170, 8, -4);
    view.size("h", 46, 84, 46, 100, 0, -17);
    view.title("Tanker's web frame", 92);
  }

  private static void stringers(View view) {
    view.line(0, 14, 90, 14);
    view.web(0, 150, 90, 150, 90, 170, 0, 170);
    view.web(25, 14, 31, 14, 31, 150, 25, 150);
    for (int y = 50; y < 130; y += 34) {
      view.line(25, y, 62, y, 62, y - 3, 62, y + 3);
    }
    view.size("l", 25, 76, 62, 76, 4, -9);
    view.title("Plane bulkhead", 45);
  }

  /** One of the drawings, in its own coordinates. */
  private record View(Pen pen, double scale, double left) {
    void web(double... points) {
      pen.fill(Ink.SKY, 0.3, placed(points));
      outline(points);
    }

    void opening(double... points) {
      pen.fill(Ink.PAPER, 1, placed(points));
      outline(points);
    }

    private void outline(double... points) {
      line(
          DoubleStream.concat(DoubleStream.of(points), DoubleStream.of(points).limit(2)).toArray());
    }

    void line(double... points) {
      pen.line(Ink.TEXT, placed(points));
    }

    /** A dimension line, with its letter so far from its middle. */
    void size(
        String letter, double x1, double y1, double x2, double y2, double right, double down) {
      double dx = x1 == x2 ? 3 : 0;
      double dy = 3 - dx;
      pen.line(
          Ink.VERMILION,
          placed(
              x1 - dx, y1 - dy, x1 + dx, y1 + dy, x1, y1, x2, y2, x2 - dx, y2 - dy, x2 + dx,
              y2 + dy));
      double[] at = placed((x1 + x2) / 2 + right, (y1 + y2) / 2 + down);
      pen.text(letter, at[0], at[1], Pen.Align.CENTRE, Pen.Face.BOLD, Ink.VERMILION);
    }

    void title(String text, double x) {
      double[] at = placed(x, 187);
      pen.text(text, at[0], at[1], Pen.Align.CENTRE, Pen.Face.SMALL, Ink.MUTED);
    }

    private double[] placed(double... points) {
      return IntStream.range(0, points.length)
          .mapToDouble(i -> scale * points[i] + (i % 2 == 0 ? left : 0))
          .toArray();
    }
  }
}
