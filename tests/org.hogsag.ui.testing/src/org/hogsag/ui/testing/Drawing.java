package org.hogsag.ui.testing;

import java.nio.charset.StandardCharsets;
import org.eclipse.swt.widgets.Combo;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.pictures.Camera;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.editor.SectionPane;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.SectionSession;

/** Uses the drawing of a ship editor with the mouse. Places are y and z in metres. */
public record Drawing(ShipEditor editor) {
  public SectionPane pane() {
    return editor.pane().orElseThrow();
  }

  public SectionViewer viewer() {
    return pane().viewer();
  }

  public SectionSession session() {
    return viewer().session();
  }

  public Section section() {
    return session().section();
  }

  public Plate plate(String name) {
    return section().getPlates().stream()
        .filter(plate -> name.equals(plate.getName()))
        .findFirst()
        .orElseThrow();
  }

  public void tool(String label) {
    Ui.page().activate(editor);
    User.click(Find.toolItem(pane(), label));
  }

  public void look(String label) {
    User.choose(Find.first(pane(), Combo.class), label);
    Await.idle();
  }

  public void click(double yM, double zM) {
    gesture(0, yM, zM);
  }

  public void drag(double fromYM, double fromZM, double toYM, double toZM) {
    gesture(0, fromYM, fromZM, (fromYM + toYM) / 2, (fromZM + toZM) / 2, toYM, toZM);
  }

  /** With these modifier keys held, through these places. */
  public void gesture(int modifiers, double... places) {
    Ui.page().activate(editor);
    Await.events();
    Camera camera = viewer().camera();
    int[] pixels = new int[places.length];
    for (int i = 0; i < places.length; i += 2) {
      Point at = new Point(places[i], places[i + 1]);
      pixels[i] = (int) Math.round(camera.x(at));
      pixels[i + 1] = (int) Math.round(camera.y(at));
    }
    User.drag(viewer().getControl(), 1, modifiers, pixels);
  }

  /** Chooses from the Edit menu. */
  public void edit(String item) {
    Ui.page().activate(editor);
    Menus.chooseFromMenuBar("Edit", item);
  }

  /** The ship as it would be saved. */
  public String text() {
    return new String(ShipFiles.toBytes(section().getShip()), StandardCharsets.UTF_8);
  }
}
