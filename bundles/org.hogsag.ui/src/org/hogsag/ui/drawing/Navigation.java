package org.hogsag.ui.drawing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Zooming with the wheel, and panning with the middle button and the arrow keys. */
final class Navigation {
  private static final double WHEEL_FACTOR = 1.2;
  private static final int ARROW_PX = 40;

  private final SectionViewer viewer;
  private int lastX;
  private int lastY;

  private Navigation(SectionViewer viewer) {
    this.viewer = viewer;
  }

  static void install(SectionViewer viewer) {
    Navigation navigation = new Navigation(viewer);
    Control canvas = viewer.getControl();
    canvas.addListener(SWT.Resize, event -> viewer.resized());
    canvas.addListener(SWT.MouseVerticalWheel, navigation::wheel);
    canvas.addListener(SWT.MouseDown, navigation::drag);
    canvas.addListener(SWT.MouseMove, navigation::drag);
    canvas.addListener(SWT.KeyDown, navigation::key);
  }

  private void wheel(Event event) {
    double factor = Math.pow(WHEEL_FACTOR, Math.signum(event.count));
    viewer.setCamera(
        viewer
            .camera()
            .zoomed(factor, event.x / viewer.monitorScale(), event.y / viewer.monitorScale()));
    event.doit = false;
  }

  private void drag(Event event) {
    if (event.type == SWT.MouseMove && (event.stateMask & SWT.BUTTON2) != 0) {
      pan((event.x - lastX) / viewer.monitorScale(), (event.y - lastY) / viewer.monitorScale());
    }
    lastX = event.x;
    lastY = event.y;
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> pan(ARROW_PX, 0);
      case SWT.ARROW_RIGHT -> pan(-ARROW_PX, 0);
      case SWT.ARROW_UP -> pan(0, ARROW_PX);
      case SWT.ARROW_DOWN -> pan(0, -ARROW_PX);
      default -> zoomKey(event);
    }
  }

  private void zoomKey(Event event) {
    if (event.character == '+' || event.character == '=') {
      viewer.zoom(WHEEL_FACTOR);
    } else if (event.character == '-') {
      viewer.zoom(1 / WHEEL_FACTOR);
    } else if (event.character == 'f') {
      viewer.fit();
    }
  }

  private void pan(double dx, double dy) {
    viewer.setCamera(viewer.camera().panned(dx, dy));
  }
}
