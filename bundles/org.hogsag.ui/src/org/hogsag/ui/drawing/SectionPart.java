package org.hogsag.ui.drawing;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.pictures.Camera;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Symbol;
import org.hogsag.ui.tools.Trackers;

/** The whole section. Its children are the items of the viewer's scene. */
final class SectionPart extends AbstractGraphicalEditPart {
  private final SectionViewer viewer;

  SectionPart(SectionViewer viewer) {
    this.viewer = viewer;
    setModel(viewer.session().section());
  }

  @Override
  protected IFigure createFigure() {
    Figure paper =
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            Pen pen = viewer.pen(graphics);
            viewer.scene().paintUnder(pen, viewer.paper(), viewer.camera());
            viewer.scene().paintSelection(pen, viewer.camera());
          }

          @Override
          protected void paintBorder(Graphics graphics) {
            Pen pen = viewer.pen(graphics);
            Camera camera = viewer.camera();
            viewer
                .scene()
                .handles()
                .forEach(at -> Symbol.HANDLE.paint(pen, camera.x(at), camera.y(at), Ink.TEXT));
            viewer.feedback().forEach(mark -> mark.paint(pen, camera));
            viewer.scene().paintOver(pen, viewer.paper(), camera);
          }
        };
    paper.setLayoutManager(new StackLayout());
    return paper;
  }

  @Override
  protected List<Object> getModelChildren() {
    return List.copyOf(viewer.scene().items().keySet());
  }

  @Override
  protected EditPart createChild(Object model) {
    return new ItemPart(viewer, model);
  }

  @Override
  protected void createEditPolicies() {
    // Gestures become commands in the tools, since they work in metres and not in bounds.
  }

  @Override
  public @Nullable DragTracker getDragTracker(Request request) {
    return Trackers.of(viewer, this, request);
  }
}
