package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.model.ship.Vertex;
import org.hogsag.pictures.Camera;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class GesturesTest {
  private Drawing drawing;
  private String before;

  @BeforeEach
  void openBarge() {
    drawing = Samples.open(Samples.barge());
    before = drawing.text();
  }

  /** Every gesture of a test is undone to the first text, and redone to the last. */
  private void assertUndoable(int steps) {
    String after = drawing.text();
    assertTrue(drawing.editor().isDirty());
    for (int i = 0; i < steps; i++) {
      drawing.edit("Undo");
    }
    assertEquals(before, drawing.text());
    assertFalse(drawing.editor().isDirty());
    for (int i = 0; i < steps; i++) {
      drawing.edit("Redo");
    }
    assertEquals(after, drawing.text());
  }

  private static void assertEnds(Plate plate, double... expected) {
    assertArrayEquals(
        expected,
        new double[] {plate.getY1M(), plate.getZ1M(), plate.getY2M(), plate.getZ2M()},
        1e-9);
  }

  @Test
  void platesAreDrawnWithSnappingOnEitherHalf() {
    drawing.tool("Plate");
    // Near the girder's top, and near the deck almost plumb above it.
    drawing.drag(5.08, 2.07, 4.92, 9.93);
    assertEnds(drawing.plate("new plate"), 5, 2, 5, 10);
    // Two clicks on the mirror half, from the corner of the deck to that of the girder.
    drawing.click(-9.95, 9.95);
    drawing.click(-5.05, 2.05);
    assertEnds(drawing.section().getPlates().get(6), 10, 10, 5, 2);
    // From a hair on the mirror half of the centreline, across the half that is drawn.
    drawing.drag(-0.06, 10, 9.97, 2.03);
    assertEnds(drawing.section().getPlates().get(7), 0, 10, 10, 2);
    assertUndoable(3);
  }

  @Test
  void movingAPlateStretchesThoseThatEndOnIt() {
    drawing.drag(2, 2, 2.03, 2.5);
    Plate moved = drawing.plate("inner bottom");
    double zM = moved.getZ1M();
    assertEquals(2.5, zM, 0.1);
    assertEnds(moved, 0, zM, 10, zM);
    assertEnds(drawing.plate("girder"), 5, 0, 5, zM);
    assertEnds(drawing.plate("side"), 10, 0, 10, 10);
    assertUndoable(1);
  }

  @Test
  void draggingAHandleMovesTheCornerAndTrimsTheLongitudinals() {
    drawing.click(10, 5.5);
    drawing.drag(10, 10, 10, 7.5);
    Plate side = drawing.plate("side");
    assertEquals(7.5, side.getZ2M(), 0.1);
    assertEnds(drawing.plate("deck"), 10, side.getZ2M(), 0, 10);
    assertEquals(
        List.of(1.0, 3.0, 4.0, 5.0, 6.0, 7.0), side.getStiffenerRows().get(0).getPositionsM());
    assertUndoable(1);
  }

  @Test
  void longitudinalsSeamsAndCompartmentsAreAdded() {
    drawing.tool("Longitudinals");
    drawing.click(3, 1.85);
    StiffenerRow row = drawing.plate("inner bottom").getStiffenerRows().get(0);
    assertEquals(Side.RIGHT, row.getSide());
    assertEquals(
        List.of(1.0, 2.0, 3.0, 4.0, 6.0, 7.0, 8.0, 9.0), row.getPositionsM(), "none on the girder");

    drawing.tool("Split");
    drawing.click(7, 10);
    List<Strake> strakes = drawing.plate("deck").getStrakes();
    assertEquals(3, strakes.get(0).getWidthM(), 0.1);
    assertEquals(18, strakes.get(1).getThicknessMm());

    drawing.tool("Compartment");
    int style = Menus.chooseFromPopup(() -> drawing.click(7.5, 1), "ballast");
    assertEquals(SWT.RADIO, style & SWT.RADIO, "only one kind applies");
    Menus.chooseFromPopup(() -> drawing.click(-8, 1.2), "fuel");
    assertEquals(
        List.of(CompartmentKind.FUEL),
        drawing.section().getCompartments().stream().map(Compartment::getKind).toList());
    assertUndoable(4);
  }

  @Test
  void manyMembersAreEditedAtOnceAndDeleted() {
    drawing.click(2, 10);
    drawing.gesture(SWT.MOD1, 2, 2);
    assertEquals("(mixed)", Bench.property("2 strakes", "Thickness").getText(1));
    Bench.setProperty("2 strakes", "Thickness", "20,5");
    assertEquals(20.5, drawing.plate("deck").getStrakes().get(0).getThicknessMm());
    assertEquals(20.5, drawing.plate("inner bottom").getStrakes().get(0).getThicknessMm());
    String refusal =
        Dialogs.press("OK", () -> Bench.setProperty("2 strakes", "Thickness", "thick"));
    assertTrue(refusal.contains("'thick' is not a number"), refusal);

    drawing.click(0, 6);
    drawing.drag(4.5, 3, 5.5, -0.3);
    assertEquals(drawing.plate("girder").getStrakes(), drawing.session().selection());
    drawing.edit("Delete");
    assertEquals(4, drawing.section().getPlates().size());
    assertUndoable(2);
  }

  @Test
  void theWheelZoomsAboutTheMouseAndTheMiddleButtonPans() {
    SectionViewer viewer = drawing.viewer();
    Camera fitted = viewer.camera();
    Point corner = new Point(10, 10);
    int x = (int) fitted.x(corner);
    int y = (int) fitted.y(corner);
    User.wheel(viewer.getControl(), x, y, 4);
    assertTrue(viewer.camera().pxPerM() > 2 * fitted.pxPerM());
    assertEquals(0, viewer.camera().at(x, y).distanceM(fitted.at(x, y)), 1e-9);

    double wasX = viewer.camera().x(corner);
    User.drag(viewer.getControl(), 2, 0, x, y, x - 50, y);
    assertEquals(wasX - 50, viewer.camera().x(corner), 1e-9);
    drawing.tool("Pan");
    User.drag(viewer.getControl(), 1, 0, x, y, x - 10, y, x - 30, y);
    assertEquals(wasX - 80, viewer.camera().x(corner), 1e-6);
    User.click(Find.toolItem(drawing.pane(), "Fit"));
    assertEquals(fitted, viewer.camera());
    assertFalse(drawing.editor().isDirty());
  }

  @Test
  void tablesAndOutlineShareTheSelectionAndTablesTakeAPaste() {
    Table plates = Samples.table(Ids.PLATES_VIEW);
    drawing.click(5, 1);
    assertEquals("girder", plates.getSelection()[0].getText());
    Tree outline = Find.first(Find.control(Bench.view(IPageLayout.ID_OUTLINE)), Tree.class);
    assertEquals("12 mm AH32", outline.getSelection()[0].getText());
    User.select(Find.treeItem(outline, "barge", "deck"));
    assertEquals("deck", plates.getSelection()[0].getText());

    Bench.view(Ids.PLATES_VIEW);
    User.click(Find.row(plates, "bottom"), 0);
    assertEquals(drawing.plate("bottom").getStrakes(), drawing.session().selection());
    for (int i = 0; i < 6; i++) {
      User.press(plates, SWT.ARROW_RIGHT);
    }
    Clipboards.copy("17,5\tAH36\r\n15\t235\r\n");
    Menus.chooseFromMenuBar("Edit", "Paste");
    assertEquals(List.of("17.5", "AH36"), Find.cells(Find.row(plates, "bottom")).subList(6, 8));
    assertEquals(235, drawing.plate("side").getStrakes().get(0).getMaterial().getYieldMpa());

    User.select(Find.row(plates, "girder"));
    User.press(plates, '1');
    Text cell = Find.first(plates, Text.class);
    User.enter(cell, cell.getText() + "3");
    assertEquals(13, drawing.plate("girder").getStrakes().get(0).getThicknessMm());

    Table rows = Samples.table(Ids.LONGITUDINALS_VIEW);
    Clipboards.copy("deck\thp240*11\tleft\t\t2\t\tno\t2,5 5 7,5\n");
    Menus.choose(rows, "Paste as New Rows");
    assertEquals(
        List.of(2.5, 5.0, 7.5), drawing.plate("deck").getStiffenerRows().get(0).getPositionsM());
    assertUndoable(3);
  }

  @Test
  void rowsOpeningsAndDamagesAreDraggedAndASwitchLeavesJoinedPlatesBehind() {
    drawing.session().select(drawing.plate("side").getStiffenerRows());
    drawing.drag(9.85, 5, 9.85, 5.5);
    List<Double> atM = drawing.plate("side").getStiffenerRows().get(0).getPositionsM();
    assertEquals(1.5, atM.get(0), 0.1);
    assertEquals(8, atM.get(7) - atM.get(0), 1e-9);

    drawing.click(2, 2);
    Menus.choose(drawing.viewer().getControl(), "Add Opening");
    drawing.drag(5.2, 2, 7.2, 2);
    assertEquals(7, drawing.plate("inner bottom").getOpenings().get(0).getCentreM(), 0.1);

    drawing.tool("Keep Joints");
    drawing.drag(2, 2, 2, 3);
    assertEquals(3, drawing.plate("inner bottom").getZ1M(), 0.1);
    assertEnds(drawing.plate("girder"), 5, 0, 5, 2);

    drawing.tool("Damage");
    drawing.drag(-11, 4, -8, 7);
    List<Vertex> corners = drawing.section().getDamages().get(0).getOutline();
    drawing.drag(corners.get(2).getYM(), corners.get(2).getZM(), -6, 8);
    assertEquals(-6, corners.get(1).getYM(), 0.1, "still a box");
    assertEquals(8, corners.get(3).getZM(), 0.1);
    assertUndoable(6);
  }
}
