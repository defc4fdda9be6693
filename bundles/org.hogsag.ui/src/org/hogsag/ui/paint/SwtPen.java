package org.hogsag.ui.paint;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Pen;

/** Paints through Draw2d. Paths keep the fractions of a pixel that Draw2d's own points lose. */
public final class SwtPen implements Pen {
  private static final Map<Face, Font> FONTS = new EnumMap<>(Face.class);

  private static final double FAR_PX = 1e6;

  private final Graphics graphics;
  private final boolean dark;

  public SwtPen(Graphics graphics, boolean dark) {
    this.graphics = graphics;
    this.dark = dark;
    graphics.setAntialias(SWT.ON);
    graphics.setTextAntialias(SWT.ON);
    graphics.setLineCap(SWT.CAP_FLAT);
    graphics.setLineJoin(SWT.JOIN_ROUND);
  }

  /** Lends a pen that paints on the context. */
  public static void paint(GC gc, boolean dark, Consumer<SwtPen> painter) {
    Graphics graphics = new SWTGraphics(gc);
    try {
      painter.accept(new SwtPen(graphics, dark));
    } finally {
      graphics.dispose();
    }
  }

  public static Color color(Ink ink, boolean dark) {
    int rgb = ink.rgb(dark);
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** Whether the theme has given the control a dark background. */
  public static boolean isDark(Control control) {
    Color background = control.getBackground();
    return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128;
  }

  /** Lends a pen that only measures text, for laying out between paints. */
  public static <T> T measure(Control control, Function<Pen, T> layout) {
    GC gc = new GC(control);
    Graphics graphics = new SWTGraphics(gc);
    try {
      return layout.apply(new SwtPen(graphics, false));
    } finally {
      graphics.dispose();
      gc.dispose();
    }
  }

  /** Enlarges everything that is painted from now on. */
  void enlarge(double factor) {
    graphics.scale(factor);
  }

  @Override
  public void stroke(Ink ink, double widthPx, boolean dashed, double... points) {
    graphics.setForegroundColor(color(ink, dark));
    graphics.setLineWidth((int) Math.max(1, Math.round(near(widthPx))));
    if (dashed) {
      graphics.setLineDash(new int[] {6, 4});
    }
    graphics.setLineStyle(dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID);
    trace(points, graphics::drawPath);
  }

  @Override
  public void fill(Ink ink, double opacity, double... points) {
    graphics.setBackgroundColor(color(ink, dark));
    graphics.setAlpha((int) Math.round(255 * opacity));
    trace(points, graphics::fillPath);
    graphics.setAlpha(255);
  }

  @Override
  public void text(String text, double x, double y, Align align, Face face, Ink ink) {
    Dimension size = FigureUtilities.getStringExtents(text, font(face));
    graphics.setFont(font(face));
    graphics.setForegroundColor(color(ink, dark));
    double left = x - size.width * align.ordinal() / 2.0;
    graphics.drawString(text, (int) Math.round(left), (int) Math.round(y - size.height / 2.0));
  }

  @Override
  public double widthPx(String text, Face face) {

    return FigureUtilities.getStringExtents(text, font(face)).width;
  }

  private static void trace(double[] points, Consumer<Path> use) {
    if (points.length < 4) {
      return;
    }
    Path path = new Path(Display.getCurrent());
    try {
      path.moveTo(near(points[0]), near(points[1]));
      for (int i = 2; i < points.length; i += 2) {
        path.lineTo(near(points[i]), near(points[i + 1]));
      }
      use.accept(path);
    } finally {
      path.dispose();
    }
  }

  /** Cairo overflows on the coordinates that a slip such as 1e9 m gives. */
  private static float near(double pixel) {
    return (float) Math.max(-FAR_PX, Math.min(FAR_PX, pixel));
  }

  private static Font font(Face face) {
    return FONTS.computeIfAbsent(
        face,
        key -> {
          // A point is a pixel on macOS and four thirds of one elsewhere.
          int points = Math.round(face.heightPx() * (Util.isMac() ? 1 : 0.75f));
          return JFaceResources.getResources()
              .create(
                  JFaceResources.getDefaultFontDescriptor()
                      .setHeight(points)
                      .setStyle(face.bold() ? SWT.BOLD : SWT.NORMAL));
        });
  }
}
