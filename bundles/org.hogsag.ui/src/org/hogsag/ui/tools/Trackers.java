package org.hogsag.ui.tools;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.geometry.Point;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.edits.Pick;

/** Decides what a press of the mouse begins while the selection tool is active. */
public final class Trackers {
  private Trackers() {}

  /** Null when nothing is to happen. */
  public static @Nullable DragTracker of(SectionViewer viewer, EditPart part, Request request) {
    if (!(request instanceof SelectionRequest press) || press.getLastButtonPressed() == 2) {
      return null;
    }
    Board board = new Board(viewer);
    Point mouse = viewer.at(press.getLocation().x, press.getLocation().y);
    boolean left = press.getLastButtonPressed() == 1;
    Optional<Point> handle =
        viewer.scene().handles().stream()
            .filter(at -> at.distanceM(mouse) <= board.reachM())
            .min(Comparator.comparingDouble(mouse::distanceM));
    if (left && handle.isPresent()) {
      return new GestureTool(viewer, new MoveCorner(board, handle.get()));
    }
    if (part == viewer.getContents()) {
      boolean add = press.isShiftKeyPressed() || press.isControlKeyPressed();
      return left ? new GestureTool(viewer, new Marquee(viewer, add)) : null;
    }
    if (!(part.getModel() instanceof Pick grabbed) || !board.session().isEditable()) {
      return new SelectEditPartTracker(part);
    }
    return new MoveTracker(
        viewer,
        part,
        grabbed instanceof Pick.Joint joint
            ? new MoveCorner(board, board.fold(mouse, joint.at()))
            : new MoveSelection(board, grabbed.owners().get(0)));
  }
}
