package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ide.IDE;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Symbol;
import org.hogsag.smith.Direction;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class FilesTest {
  private static double deckMm(Ship ship) {
    return ship.getSections().get(0).getPlates().get(2).getStrakes().get(0).getThicknessMm();
  }

  /** As another program would, behind the workspace's back. */
  private static void writeDeck(Path file, double thicknessMm) {
    Ship other = Samples.barge();
    other.getSections().get(0).getPlates().get(2).getStrakes().get(0).setThicknessMm(thicknessMm);
    ShipFiles.save(other, file);
  }

  private static void setDeck(Drawing drawing, String thicknessMm) {
    drawing.click(2, 10);
    Bench.setProperty("Strake", "Thickness", thicknessMm);
  }

  @Test
  void aChangeOnDiskIsLoadedOrAskedAbout() throws IOException {
    Drawing drawing = Samples.open(Samples.barge());
    Ship ship = drawing.section().getShip();
    Path file = drawing.editor().document().orElseThrow().path();
    Control editor = Find.control(drawing.editor());
    double firstKNm = Samples.shownKNm(Direction.SAGGING);

    writeDeck(file, 25.5);
    Await.until("the reload", () -> deckMm(ship) == 25.5);
    assertTrue(Samples.shownKNm(Direction.SAGGING) < firstKNm, "a thicker deck is stronger");

    setDeck(drawing, "19");
    writeDeck(file, 30.25);
    Await.until("the question", () -> Find.text(editor).contains("you have unsaved edits"));
    assertEquals(19, deckMm(ship));
    Dialogs.press("No", () -> Ui.page().saveEditor(drawing.editor(), false));
    assertEquals(30.25, deckMm(ShipFiles.load(file)));
    User.click(Find.button(editor, "Load from Disk"));
    assertEquals(30.25, deckMm(ship));
    assertFalse(drawing.editor().isDirty());

    Files.writeString(file, "<ship");
    Await.until("the warning", () -> Find.text(editor).contains("cannot be read"));
    User.click(Find.button(editor, "Save Mine"));
    assertEquals(30.25, deckMm(ShipFiles.load(file)));
    assertFalse(Find.text(editor).contains("on disk"));
  }

  @Test
  void closingWithoutSavingDropsTheEditsForEveryone() {
    Drawing drawing = Samples.open(Samples.barge());
    double savedKNm = Samples.shownKNm(Direction.SAGGING);
    setDeck(drawing, "30");
    Bench.rightClick(List.of("ship.hogsag", "barge"), "Run HULS");
    assertTrue(Samples.shownKNm(Direction.SAGGING) < savedKNm, "commands see unsaved edits");

    Ui.page().closeEditor(drawing.editor(), false);
    Bench.rightClick(List.of("ship.hogsag", "barge"), "Run HULS");
    assertEquals(savedKNm, Samples.shownKNm(Direction.SAGGING));
  }

  @Test
  void theEditorFollowsARenamedFileWithItsEdits() throws CoreException {
    Bench.view(Ids.CHECKS_VIEW);
    Drawing drawing = Samples.open(Samples.barge());
    setDeck(drawing, "21");
    Await.idle();
    IFile renamed = Bench.project().getFile("renamed.hogsag");
    Bench.project().getFile("ship.hogsag").move(renamed.getFullPath(), true, null);
    Await.until("the new name", () -> drawing.editor().getTitle().equals("renamed.hogsag"));
    assertTrue(Find.text(Find.control(Samples.results())).contains("renamed: barge"));
    assertTrue(Find.text(Find.control(Ui.page().findView(Ids.CHECKS_VIEW))).contains("renamed"));
    Menus.chooseFromMenuBar("File", "Save");
    Await.until("the save", () -> !drawing.editor().isDirty());
    assertEquals(21, deckMm(ShipFiles.load(renamed.getLocation().toPath())));
    assertFalse(Files.exists(renamed.getLocation().toPath().resolveSibling("ship.hogsag")));
  }

  @Test
  void theEditorFollowsARenamedProjectWithItsEdits() throws CoreException {
    Drawing drawing = Samples.open(Samples.barge());
    Path old = drawing.editor().document().orElseThrow().path();
    writeDeck(old, 25.5);
    Await.until(
        "the workspace to notice", () -> Bench.project().isSynchronized(IResource.DEPTH_INFINITE));
    Await.until("the reload", () -> deckMm(drawing.section().getShip()) == 25.5);
    setDeck(drawing, "21");
    IProject fleet = Bench.project().getWorkspace().getRoot().getProject("Fleet");
    Bench.project().move(fleet.getFullPath(), false, null);
    try {
      Await.idle();
      Ui.page().saveEditor(drawing.editor(), false);
      assertEquals(21, deckMm(ShipFiles.load(fleet.getFile("ship.hogsag").getLocation().toPath())));
      assertFalse(Files.exists(old));
    } finally {
      fleet.move(Bench.project().getFullPath(), true, null);
    }
  }

  @Test
  void anotherShipDoesNotStandInForABrokenFile() {
    Drawing good = Samples.open(Samples.barge());
    double goodKNm = Samples.shownKNm(Direction.SAGGING);
    ShipEditor broken =
        Bench.open(Bench.write("broken.hogsag", "<ship".getBytes(StandardCharsets.UTF_8)));
    assertTrue(Find.text(Find.control(Samples.results())).startsWith("Open a ship"));
    String said = Dialogs.press("OK", () -> Menus.chooseFromMenuBar("Ship", "Run HULS"));
    assertTrue(said.contains("open a ship first"), said);
    Ui.page().closeEditor(broken, false);
    Ui.page().activate(good.editor());
    assertEquals(goodKNm, Samples.shownKNm(Direction.SAGGING));
  }

  @Test
  void problemsAppearInTheViewAndOnTheDrawingAndGoAgain() throws CoreException {
    Drawing drawing = Samples.open(Samples.barge());
    IFile file = Bench.project().getFile("ship.hogsag");
    setDeck(drawing, "0.5");
    Await.idle();
    IMarker[] markers = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    IMarker error =
        Stream.of(markers)
            .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
            .findFirst()
            .orElseThrow();
    assertTrue(error.getAttribute(IMarker.MESSAGE, "").contains("plate 'deck'"));
    assertTrue(
        drawing
            .viewer()
            .scene()
            .over()
            .contains(new Mark.Spot(new Point(5, 10), Symbol.WARNING, Ink.VERMILION)));
    assertEquals("\u2013", Samples.results().moment(Direction.SAGGING));

    drawing.click(0, 6);
    IDE.openEditor(Ui.page(), error);
    assertEquals(drawing.plate("deck").getStrakes(), drawing.session().selection());
    drawing.edit("Undo");
    Await.idle();
    assertTrue(
        file.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)
            < IMarker.SEVERITY_ERROR);
  }

  @Test
  void sectionsAreAddedAndRemovedInTheEditorAndTheExplorer() {
    Drawing drawing = Samples.open(Samples.barge());
    Bench.explore("ship.hogsag", "barge");
    drawing.click(0, 6);
    Menus.choose(drawing.viewer().getControl(), "Section", "New");
    assertEquals(List.of(), drawing.section().getPlates());
    drawing.tool("Plate");
    drawing.drag(0, 0, 10, 0);
    assertEquals(1, drawing.section().getPlates().size());

    User.doubleClick(Bench.explore("ship.hogsag", "barge"));
    assertEquals("barge", drawing.section().getName());
    Menus.choose(drawing.viewer().getControl(), "Section", "Delete");
    assertEquals("section", drawing.section().getName());
    assertEquals(1, Bench.explore("ship.hogsag", "section").getParentItem().getItemCount());
  }

  @Test
  void aFileOutsideTheWorkspaceIsEditedAndSavedIntoIt() throws CoreException, IOException {
    Path outside = Files.createTempFile("ship", ".hogsag");
    try {
      writeDeck(outside, 17);
      Drawing drawing =
          new Drawing((ShipEditor) IDE.openEditor(Ui.page(), outside.toUri(), Ids.EDITOR, true));
      setDeck(drawing, "22");
      Ui.page().saveEditor(drawing.editor(), false);
      assertEquals(22, deckMm(ShipFiles.load(outside)));

      setDeck(drawing, "23");
      Dialogs.answer(
          drawing.editor()::doSaveAs,
          dialog -> {
            User.select(Find.treeItem(Find.first(dialog, Tree.class), Bench.PROJECT));
            Find.after(dialog, "File name", Text.class).setText("inside.v2");
            User.click(Find.button(dialog, "OK"));
          });
      assertEquals("inside.v2.hogsag", drawing.editor().getTitle());
      assertEquals(
          23,
          deckMm(
              ShipFiles.load(Bench.project().getFile("inside.v2.hogsag").getLocation().toPath())));
      assertEquals(22, deckMm(ShipFiles.load(outside)));
    } finally {
      Files.delete(outside);
    }
  }
}
