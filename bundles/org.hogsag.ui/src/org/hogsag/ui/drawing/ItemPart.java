package org.hogsag.ui.drawing;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Pen;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.tools.Trackers;

/**
 * A strake, a longitudinal, an element or any other item of the scene. Its figure covers the
 * canvas, as Draw2d's integer bounds cannot hold millimetres on a ship.
 */
final class ItemPart extends AbstractGraphicalEditPart {
  private final SectionViewer viewer;

  ItemPart(SectionViewer viewer, Object model) {
    this.viewer = viewer;
    setModel(model);
  }

  Optional<Scene.Item> item() {
    return Optional.ofNullable(viewer.scene().items().get(getModel()));
  }

  @Override
  protected IFigure createFigure() {
    return new Figure() {
      @Override
      protected void paintFigure(Graphics graphics) {
        Pen pen = viewer.pen(graphics);
        item().stream()
            .flatMap(Scene.Item::marks)
            .forEach(mark -> mark.paint(pen, viewer.camera()));
      }

      @Override
      public boolean containsPoint(int x, int y) {
        // The viewer picks the nearest item, which is not always the topmost.
        return false;
      }
    };
  }

  @Override
  protected void createEditPolicies() {
    // See SectionPart.
  }

  @Override
  public @Nullable DragTracker getDragTracker(Request request) {
    return Trackers.of(viewer, this, request);
  }

  @Override
  public void performRequest(Request request) {
    if (!REQ_OPEN.equals(request.getType())) {
      return;
    }
    if (getModel() instanceof Pick.Bar bar) {
      viewer.session().select(bar.owners());
    } else if (getModel() instanceof Pick.Whole whole && whole.object() instanceof Strake strake) {
      viewer.session().select(List.of(strake.getPlate()));
    }
  }
}
