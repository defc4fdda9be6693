package org.hogsag.ui.fe;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Legend;
import org.hogsag.report.mesh.Eye;
import org.hogsag.report.mesh.MeshScene;
import org.hogsag.ui.paint.SwtPen;

/**
 * A mesh in 3D. A drag turns it, one with Shift or another button moves it, and the wheel zooms.
 */
final class MeshCanvas extends Canvas {
  private static final double DEGREES_PER_PX = 0.4;
  private static final double ZOOM_PER_NOTCH = 1.2;
  private static final double LEAST_PX_PER_M = 0.5;
  private static final double MOST_PX_PER_M = 2000;
  private static final int KEY_STEP_PX = 25;
  private static final int CLICK_PX = 3;
  private static final int MARGIN_PX = 8;
  private static final int LEGEND_PX = 26;
  private static final int MARK_RGB = 0xff00ff;

  private final IntConsumer picked;
  private @Nullable MeshScene scene;
  private IntFunction<Ink> colours = element -> Ink.FAINT;
  private Legend legend = Legend.NONE;
  private int marked = -1;
  private double bearingDeg = -68;
  private double elevationDeg = 24;

  /** Null while the picture is to fit the canvas. */
  private @Nullable Eye eye;

  private MeshScene.Pixels pixels = new MeshScene.Pixels(0, 0, new int[0], new int[0]);
  private @Nullable Point held;
  private boolean dragged;

  /**
   * @param picked gets the element that is clicked, or -1
   */
  MeshCanvas(Composite parent, IntConsumer picked) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.picked = picked;
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> redraw());
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseUp, this::release);
    addListener(
        SWT.MouseVerticalWheel, event -> zoom(Integer.signum(event.count), event.x, event.y));
    addListener(SWT.KeyDown, this::key);
  }

  void show(MeshScene other) {
    scene = other;
    redraw();
  }

  void colour(IntFunction<Ink> byElement, Legend key) {
    colours = byElement;
    legend = key;
    redraw();
  }

  void mark(int element) {
    marked = element;
    redraw();
  }

  /** Keeps the direction. */
  void fit() {
    eye = null;
    redraw();
  }

  /** What the last picture showed at a pixel, or -1. */
  int elementAt(int x, int y) {
    return pixels.elementAt(x, y);
  }

  private Eye eye(MeshScene shown) {
    Eye set = eye;
    return set != null
        ? set
        : shown.fit(
            bearingDeg,
            elevationDeg,
            Math.max(1, getSize().x - 2 * MARGIN_PX),
            Math.max(1, heightPx() - 2 * MARGIN_PX));
  }

  private int heightPx() {
    return Math.max(1, getSize().y - LEGEND_PX);
  }

  private void change(UnaryOperator<Eye> step) {
    MeshScene shown = scene;
    if (shown != null) {
      Eye next = step.apply(eye(shown));
      if (next.pxPerM() <= MOST_PX_PER_M
          && (next.pxPerM() >= LEAST_PX_PER_M || next.pxPerM() >= eye(shown).pxPerM())) {
        eye = next;
        bearingDeg = next.bearingDeg();
        elevationDeg = next.elevationDeg();
        redraw();
      }
    }
  }

  private void press(Event event) {
    setFocus();
    held = new Point(event.x, event.y);
    dragged = false;
  }

  private void drag(Event event) {
    Point from = held;
    if (from != null && (dragged || Math.hypot(event.x - from.x, event.y - from.y) > CLICK_PX)) {
      dragged = true;
      held = new Point(event.x, event.y);
      push(
          event.x - from.x,
          event.y - from.y,
          (event.stateMask & (SWT.SHIFT | SWT.BUTTON2 | SWT.BUTTON3)) != 0);
    }
  }

  private void release(Event event) {
    held = null;
    if (!dragged && event.button == 1) {
      picked.accept(elementAt(event.x, event.y));
    }
  }

  private void push(int rightPx, int downPx, boolean move) {
    change(
        it ->
            move
                ? it.moved(rightPx, downPx)
                : it.turned(-rightPx * DEGREES_PER_PX, downPx * DEGREES_PER_PX));
  }

  private void zoom(int notches, int x, int y) {
    change(
        it ->
            it.zoomed(
                Math.pow(ZOOM_PER_NOTCH, notches), x - getSize().x / 2.0, y - heightPx() / 2.0));
  }

  private void key(Event event) {
    boolean move = (event.stateMask & SWT.SHIFT) != 0;
    switch (event.character == 0 ? event.keyCode : event.character) {
      case SWT.ARROW_LEFT -> push(-KEY_STEP_PX, 0, move);
      case SWT.ARROW_RIGHT -> push(KEY_STEP_PX, 0, move);
      case SWT.ARROW_UP -> push(0, -KEY_STEP_PX, move);
      case SWT.ARROW_DOWN -> push(0, KEY_STEP_PX, move);
      case '+', '=' -> zoom(1, getSize().x / 2, heightPx() / 2);
      case '-' -> zoom(-1, getSize().x / 2, heightPx() / 2);
      case SWT.HOME -> fit();
      default -> event.doit = true;
    }
  }

  private void paint(GC gc) {
    boolean dark = SwtPen.isDark(getParent());
    gc.setBackground(SwtPen.color(Ink.PAPER, dark));
    gc.fillRectangle(getClientArea());
    MeshScene shown = scene;
    int width = getSize().x;
    if (shown == null || width < 1) {
      return;
    }
    pixels =
        shown.draw(
            eye(shown),
            width,
            heightPx(),
            element -> element == marked ? MARK_RGB : colours.apply(element).rgb(dark),
            Ink.PAPER.rgb(dark));
    ImageData data = new ImageData(width, heightPx(), 32, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, pixels.rgb().length, pixels.rgb(), 0);
    Image image = new Image(getDisplay(), data);
    gc.drawImage(image, 0, 0);
    image.dispose();
    SwtPen.paint(gc, dark, pen -> legend.paint(pen, MARGIN_PX, heightPx() + 4, width - MARGIN_PX));
  }
}
