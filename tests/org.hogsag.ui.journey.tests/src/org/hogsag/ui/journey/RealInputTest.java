package org.hogsag.ui.journey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.Progress;
import org.hogsag.core.units.Numbers;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;
import org.hogsag.ui.Ids;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.hogsag.ui.views.ResultsView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Draws a section from nothing with real mouse and key events, in a window the size of a laptop's
 * screen.
 */
@ExtendWith(Bench.class)
class RealInputTest {
  /** What the drawing must come to. New plates and rows take the editor's first scantlings. */
  private static final String TABLE =
      """
    name,y1,z1,y2,z2,radius,t,yield,tc,span,profile,profile_tc,at,side
    bottom,0,0,8.4,0,,18,AH32,2,2.7,FB 200x15,2,0.764 1.527 2.291 3.818 5.345 6.109 6.873 7.636,left
    side,10,1.6,10,9,,14,AH32,2,2.7,,,,
    deck,10,9,0,9.5,,20,AH32,2,2.7,FB 200x15,2,0.769 1.538 2.308 3.077 3.846 4.615 5.385 6.154 6.923 7.692 8.462 9.231,left
    bilge,8.4,0,10,1.6,1.6,16,AH32,2,2.7,,,,
    inner bottom,0,2,10,2,,15,AH32,2,2.7,,,,
    girder,4.6,0,4.6,2,,12,AH32,2,2.7,,,,
    """;

  private Desktop desktop;
  private Drawing drawing;

  @Test
  void aDoubleBottomIsDrawnCorrectedAndReachesTheMomentsOfItsTable() {
    try (Desktop real = new Desktop()) {
      desktop = real;
      desktop.show(Ui.page().getWorkbenchWindow().getShell(), 1366, 768);
      startBlank();
      drawPlates();
      typeScantlings();
      correctAndSave();
    }
    Section table =
        SectionTableReader.parse(TABLE, "table", true, TableOptions.SILENT).getSections().get(0);
    HulsResult expected = Huls.run(table, Progress.NONE);
    HulsResult saved =
        Huls.run(
            ShipFiles.load(drawing.editor().document().orElseThrow().path()).getSections().get(0),
            Progress.NONE);
    ResultsView results = (ResultsView) Ui.page().findView(Ids.RESULTS_VIEW);
    for (Direction direction : Direction.values()) {
      double momentKNm = expected.curve(direction).ultimateMomentKNm();
      assertEquals(
          momentKNm,
          saved.curve(direction).ultimateMomentKNm(),
          1e-6 * Math.abs(momentKNm),
          drawing.text());
      assertEquals(Numbers.moment(momentKNm), results.moment(direction));
    }
  }

  private void startBlank() {
    Dialogs.answer(
        () -> Menus.chooseFromMenuBar("File", "New", "Ship"),
        wizard -> {
          Find.after(wizard, "Project", Combo.class).setText(Bench.PROJECT);
          User.choose(Find.after(wizard, "Start from", Combo.class), "Box");
          User.choose(Find.after(wizard, "Start from", Combo.class), "A blank ship");
          Await.until("the draft", () -> Find.button(wizard, "Finish").isEnabled());
          User.click(Find.button(wizard, "Finish"));
        });
    Await.idle();
    drawing = new Drawing((ShipEditor) Ui.page().getActiveEditor());
    assertEquals(List.of(), drawing.section().getPlates());
  }

  private void drawPlates() {
    click(3, 6);
    desktop.keys("p");
    click(0, 0);
    desktop.enter("10<0", "@0 9", "0 9");
    desktop.keys("Escape", "b");
    click(10, 0);
    desktop.enter("1.6");
    desktop.keys("Escape", "p");
    desktop.enter("0 2", "10 2", "4.6 0");
    desktop.hover(canvas(), x(4.6), y(1.2));
    desktop.enter("2");
    desktop.keys("Escape", "l");
    click(2, 0.3);
    click(5, 8.7);
    desktop.keys("v");
    assertEquals(6, drawing.section().getPlates().size(), drawing.text());
  }

  private void typeScantlings() {
    Table plates = table(Ids.PLATES_VIEW);
    desktop.click(plates, plates.getItem(0).getBounds(6));
    desktop.enter("18", "14", "2", "16", "15", "12");
    // Delete in a cell that is being typed takes a character, and no plate.
    desktop.keys("Up", "Up", "Up", "F2", "Home", "Delete");
    desktop.enter("20");
    desktop.keys("Right", "Right", "Up", "Up", "Up", "shift+End");
    Clipboards.copy("2");
    desktop.keys("ctrl+v");
    Table rows = table(Ids.LONGITUDINALS_VIEW);
    desktop.click(rows, rows.getItem(0).getBounds(4));
    desktop.enter("2", "2");
  }

  private void correctAndSave() {
    desktop.keys("F9");
    Await.idle();
    click(3.055, 0.15);
    desktop.keys("Delete", "p", "v");
    click(0, 9);
    TableItem height = Bench.property("Joint", "z");
    desktop.click(height.getParent(), height.getBounds(1));
    desktop.enter("9.4");
    desktop.keys("ctrl+s");
    Await.until("the first save", () -> !drawing.editor().isDirty());
    desktop.click(height.getParent(), height.getBounds(1));
    desktop.type("9.5");
    desktop.keys("ctrl+s");
    assertEquals(
        9.5,
        drawing.section().getPlates().get(2).getZ2M(),
        "Save takes the value that is being typed");
    assertFalse(drawing.editor().isDirty());
    Await.idle();
  }

  private static Table table(String view) {
    Ui.reveal(view);
    Await.idle();
    return Find.first(Find.control(Ui.page().findView(view)), Table.class);
  }

  private void click(double yM, double zM) {
    desktop.click(canvas(), x(yM), y(zM));
  }

  private Control canvas() {
    return drawing.viewer().getControl();
  }

  private int x(double yM) {
    return (int) Math.round(drawing.viewer().camera().x(new Point(yM, 0)));
  }

  private int y(double zM) {
    return (int) Math.round(drawing.viewer().camera().y(new Point(0, zM)));
  }
}
