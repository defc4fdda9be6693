package org.hogsag.ui.tools;

import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.hogsag.model.geometry.Point;
import org.hogsag.ui.drawing.SectionViewer;

/** Selects a member with a click, and moves the selection with a drag. */
final class MoveTracker extends SelectEditPartTracker {
  private final SectionViewer viewer;
  private final Gesture gesture;

  MoveTracker(SectionViewer viewer, EditPart part, Gesture gesture) {
    super(part);
    this.viewer = viewer;
    this.gesture = gesture;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      viewer.showFeedback(gesture.preview(from(), to(), getCurrentInput().isShiftKeyDown()));
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (!stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      return super.handleButtonUp(button);
    }
    viewer.showFeedback(List.of());
    gesture.finish(from(), to(), getCurrentInput().isShiftKeyDown());
    return true;
  }

  @Override
  public void deactivate() {
    viewer.showFeedback(List.of());
    super.deactivate();
  }

  private Point from() {
    return viewer.at(getStartLocation().x, getStartLocation().y);
  }

  private Point to() {
    return viewer.at(getLocation().x, getLocation().y);
  }
}
