package org.hogsag.ui.tools;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.requests.SelectionRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.geometry.Point;
import org.hogsag.ui.drawing.SectionViewer;

/** Decides what a press of the mouse begins while the selection tool is active. */
public final class Trackers {
  private Trackers() {}

  /** Null when nothing is to happen. */
  public static @Nullable DragTracker of(SectionViewer viewer, EditPart part, Request request) {
    if (!(request instanceof SelectionRequest press) || press.getLastButtonPressed() == 2) {
      return null;
    }
    Board board = new Board(viewer);
    Point mouse = viewer.camera().at(press.getLocation().x, press.getLocation().y);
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
    return part.getModel() instanceof EObject grabbed && board.session().isEditable()
        ? new MoveTracker(viewer, part, new MoveSelection(board, grabbed))
        : new SelectEditPartTracker(part);
  }
}
