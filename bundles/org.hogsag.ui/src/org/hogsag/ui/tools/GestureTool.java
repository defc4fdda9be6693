package org.hogsag.ui.tools;

import java.util.List;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.hogsag.model.geometry.Point;
import org.hogsag.ui.drawing.SectionViewer;

/** Feeds the mouse to a gesture, as a tool of its own or as the selection tool's drag tracker. */
public final class GestureTool extends AbstractTool implements DragTracker {
  private static final int DRAG_PX = 4;

  private final SectionViewer viewer;
  private final Gesture gesture;
  private Point anchor;
  private Point lastMouse = new Point(0, 0);

  GestureTool(SectionViewer viewer, Gesture gesture) {
    this.viewer = viewer;
    this.gesture = gesture;
    setDefaultCursor(viewer.getControl().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
  }

  @Override
  protected String getCommandName() {
    return "gesture";
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1 && anchor == null) {
      anchor = mouse();
    } else if (button == 3) {
      reset();
    }
    return true;
  }

  @Override
  protected boolean handleMove() {
    lastMouse = mouse();
    viewer.showFeedback(
        anchor == null ? gesture.hover(mouse()) : gesture.preview(anchor, mouse(), free()));
    return true;
  }

  @Override
  protected boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button != 1 || anchor == null) {
      return false;
    }
    boolean dragged = anchor.distanceM(mouse()) * viewer.camera().pxPerM() > DRAG_PX;
    if (dragged || !gesture.needsTwoPoints()) {
      Point from = anchor;
      Point to = dragged ? mouse() : from;
      anchor = null;
      gesture.finish(from, to, free());
      viewer.showFeedback(gesture.hover(lastMouse));
    }
    return true;
  }

  /** Takes a point or a size from the keyboard. Throws {@link InputException} if it cannot. */
  public void enter(String typed) {
    gesture.enter(typed, lastMouse);
    viewer.showFeedback(gesture.hover(lastMouse));
  }

  /** Escape ends a chain, and only then the tool. */
  @Override
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.ESC && gesture.forget()) {
      reset();
      return true;
    }
    return super.handleKeyDown(event);
  }

  @Override
  protected boolean handleViewerExited() {
    viewer.showFeedback(List.of());
    return true;
  }

  @Override
  public void deactivate() {
    reset();
    super.deactivate();
  }

  /** Forgets the points of a gesture that is under way. */
  public void reset() {
    anchor = null;
    gesture.forget();
    viewer.showFeedback(List.of());
  }

  private boolean free() {
    return getCurrentInput().isShiftKeyDown();
  }

  private Point mouse() {
    return viewer.at(getLocation().x, getLocation().y);
  }
}
