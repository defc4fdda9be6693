package org.hogsag.ui.tools;

import java.util.List;
import org.eclipse.gef.Tool;
import org.eclipse.swt.SWT;
import org.hogsag.model.geometry.Point;
import org.hogsag.pictures.Camera;
import org.hogsag.pictures.Mark;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.edits.TypedPoint;

/** The tools of the editor's toolbar. */
public enum DrawingTool {
  SELECT(
      "Select",
      'v',
      "Click or drag a box to select. Drag to move. Double-click for a whole row or plate."),
  PAN("Pan", 'h', "Drag to move the view. The middle button does so with any tool."),
  PLATE("Plate", 'p', "Click from joint to joint, or type. Esc ends the chain."),
  ARC("Arc", 'a', "Give both ends, then click the bulge or type the radius."),
  BILGE("Bilge Radius", 'b', "Click a corner, then click again or type the radius."),
  LONGITUDINALS(
      "Longitudinals", 'l', "Click beside a plate to fill that side, or drag along a part of it."),
  SPLIT("Split", 's', "Click a plate where the new seam between two strakes goes."),
  COMPARTMENT("Compartment", 'c', "Click inside a closed cell, and choose what it is."),
  DAMAGE("Damage", 'd', "Drag a box around the steel that is lost.");

  private final String label;
  private final char key;
  private final String hint;

  DrawingTool(String label, char key, String hint) {
    this.label = label;
    this.key = key;
    this.hint = hint;
  }

  public String label() {
    return label;
  }

  /** The key that chooses the tool while the drawing has the focus. */
  public char key() {
    return key;
  }

  public String hint() {
    return hint;
  }

  /** What can be typed in the place of a click; empty if nothing can. */
  public String entry() {
    return switch (this) {
      case PLATE, ARC -> TypedPoint.FORMS;
      case BILGE -> "radius in m";
      default -> "";
    };
  }

  /** Whether the tool needs the members on show, and not the elements. */
  public boolean editsMembers() {
    return this != SELECT && this != PAN && this != DAMAGE;
  }

  public Tool create(SectionViewer viewer) {
    Board board = new Board(viewer);
    return switch (this) {
      case SELECT -> viewer.getEditDomain().getDefaultTool();
      case PAN -> pan(viewer);
      case PLATE -> new GestureTool(viewer, new DrawPlate(board));
      case ARC -> new GestureTool(viewer, new DrawArc(board));
      case BILGE -> new GestureTool(viewer, new RoundCorner(board));
      case LONGITUDINALS -> new GestureTool(viewer, new AddRow(board));
      case SPLIT -> new GestureTool(viewer, new SplitStrake(board));
      case COMPARTMENT -> new GestureTool(viewer, new AssignCompartment(board));
      case DAMAGE -> new GestureTool(viewer, new DrawDamage(board));
    };
  }

  private static Tool pan(SectionViewer viewer) {
    GestureTool tool =
        new GestureTool(
            viewer,
            new Gesture() {
              @Override
              public List<Mark> preview(Point from, Point to, boolean free) {
                finish(from, to, free);
                return List.of();
              }

              @Override
              public void finish(Point from, Point to, boolean free) {
                Camera camera = viewer.camera();
                viewer.setCamera(
                    camera.panned(camera.x(to) - camera.x(from), camera.y(to) - camera.y(from)));
              }
            });
    tool.setDefaultCursor(viewer.getControl().getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    return tool;
  }
}
