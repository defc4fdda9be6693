package org.hogsag.ui.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.Progress;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.testing.Checkout;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class NewShipWizardTest {
  private static void inWizard(Consumer<Shell> driver) {
    Dialogs.answer(() -> Menus.chooseFromMenuBar("File", "New", "Ship"), driver);
  }

  private static void type(Shell wizard, String label, String value) {
    Find.after(wizard, label, Text.class).setText(value);
  }

  private static void awaitText(Shell wizard, String part) {
    Await.until("the wizard to say " + part, () -> Find.text(wizard).contains(part));
  }

  private static boolean canFinish(Shell wizard) {
    return Find.button(wizard, "Finish").isEnabled();
  }

  private static Ship read(IFile file) {
    return ShipInput.read(file.getLocation().toFile().toPath(), false);
  }

  @Test
  void makesATankerOfTheTypedDimensionsInANewProjectAndOpensIt() throws CoreException {
    inWizard(
        wizard -> {
          type(wizard, "Name", "M/T Aurora");
          Find.after(wizard, "Project", Combo.class).setText("Fleet");
          User.choose(Find.after(wizard, "Start from", Combo.class), "Oil tanker, double hull");
          User.choose(Find.after(wizard, "Rule set", Combo.class), "CSR-OT");
          assertEquals("238", Find.after(wizard, "Rule length", Text.class).getText());
          awaitText(wizard, "Governing utilisation");
          assertTrue(Find.text(wizard).contains("not confirmed"));
          type(wizard, "Breadth", "42,5");
          // What was worked out for the old breadth must not stay on show, or be written.
          assertFalse(Find.text(wizard).contains("Governing") || canFinish(wizard));
          awaitText(wizard, "Governing utilisation");
          User.click(Find.button(wizard, "Finish"));
        });
    IProject fleet = ResourcesPlugin.getWorkspace().getRoot().getProject("Fleet");
    Ship ship = read(fleet.getFile("M-T Aurora.hogsag"));
    assertEquals("M/T Aurora", ship.getName());
    assertEquals("CSR-OT", ship.getRuleSet());
    assertEquals(ShipType.OIL_TANKER, ship.getParticulars().getShipType());
    assertEquals(42.5, ship.getParticulars().getBreadthM());
    assertEquals("M-T Aurora.hogsag", Ui.page().getActiveEditor().getTitle());
    Ui.page().closeAllEditors(false);
    Await.idle();
    fleet.delete(true, null);
  }

  @Test
  void makesASectionFromATableAndPointsOutAForgottenHalf() {
    inWizard(
        wizard -> {
          User.choose(Find.after(wizard, "Start from", Combo.class), "A section table");
          assertFalse(canFinish(wizard));
          type(
              wizard,
              "Table",
              Checkout.file("tests/data/reference/bulk-carrier-half.csv").toString());
          awaitText(wizard, "like half a section");
          User.click(Find.button(wizard, "One half"));
          awaitText(wizard, "Ultimate moments");
          assertFalse(Find.text(wizard).contains("like half a section"));
          User.click(Find.button(wizard, "Finish"));
        });
    Ship ship = read(Bench.project().getFile("New ship.hogsag"));
    assertTrue(ship.getSections().get(0).isSymmetric());
    assertEquals(16, ship.getSections().get(0).getPlates().size());
    assertNull(ship.getParticulars());
  }

  @Test
  void cutsAShipFromAnOcxModel() {
    inWizard(
        wizard -> {
          User.choose(Find.after(wizard, "Start from", Combo.class), "An OCX model");
          type(wizard, "Model", Checkout.file("tests/data/ocx/midship-block.3docx").toString());
          awaitText(wizard, "Cut at x [m] needs");
          type(wizard, "Cut at x", "136.35");
          awaitText(wizard, "Ultimate moments");
          assertTrue(Find.text(wizard).contains("nothing was deducted for corrosion"));
          User.click(Find.button(wizard, "Finish"));
        });
    Ship ship = read(Bench.project().getFile("New ship.hogsag"));
    assertEquals(136.35, ship.getSections().get(0).getXM());
    assertEquals(45, ship.getParticulars().getBreadthM());
  }

  @Test
  void saysWhyItCannotFinish() {
    Bench.example("box-girder.hogsag");
    Dialogs.answer(
        () -> Menus.chooseFromMenuBar("Ship", "New Ship"),
        wizard -> {
          Await.until("the first draft", () -> canFinish(wizard));
          type(wizard, "Name", "box-girder");
          awaitText(wizard, "box-girder.hogsag exists already");
          assertFalse(canFinish(wizard));
          type(wizard, "Name", "other");
          type(wizard, "Depth", "deep");
          awaitText(wizard, "Depth [m] needs a positive number");
          type(wizard, "Depth", "2.47");
          awaitText(wizard, "Breadth over depth is 18.22");
          assertFalse(canFinish(wizard));
          User.choose(Find.after(wizard, "Start from", Combo.class), "A section table");
          type(wizard, "Table", Checkout.file("tests/data/reference/box.json").toString());
          awaitText(wizard, "box.json: this is a JSON file");
          assertFalse(canFinish(wizard));
          User.click(Find.button(wizard, "Cancel"));
        });
    assertFalse(Bench.project().getFile("other.hogsag").exists());
  }

  @Test
  void aShipOfSixtyMetresStartsBlankOrAsABox() {
    for (String kind : List.of("Box", "A blank ship")) {
      inWizard(
          wizard -> {
            type(wizard, "Name", kind);
            Find.after(wizard, "Project", Combo.class).setText(Bench.PROJECT);
            User.choose(Find.after(wizard, "Start from", Combo.class), kind);
            Map.of("Rule length", "60", "Breadth", "11", "Depth", "5", "Draught", "3.8")
                .forEach((label, value) -> type(wizard, label, value));
            awaitText(
                wizard, kind.equals("Box") ? "Its formulas are extrapolated" : "Draw one half");
            User.click(Find.button(wizard, "Finish"));
          });
      Ship ship = ShipFiles.load(Bench.project().getFile(kind + ".hogsag").getLocation().toPath());
      assertEquals(60, ship.getParticulars().getRuleLengthM());
      assertEquals(kind.equals("Box") ? 3 : 0, ship.getSections().get(0).getPlates().size());
    }
  }

  @Test
  void aTableIsImportedFromItsContextMenuAndExportedAgain() throws IOException {
    IFile table =
        Bench.write("box.csv", Files.readAllBytes(Checkout.file("tests/data/reference/box.csv")));
    Dialogs.answer(
        () -> Bench.rightClick(List.of("box.csv"), "Import as Ship"),
        wizard -> {
          awaitText(wizard, "Ultimate moments");
          User.click(Find.button(wizard, "Finish"));
        });
    Dialogs.answer(
        () -> Menus.chooseFromMenuBar("File", "Export"),
        wizard -> {
          User.select(Find.treeItem(Find.first(wizard, Tree.class), "Hogsag", "Section Table"));
          User.click(Find.button(wizard, "Next"));
          type(
              wizard,
              "File",
              table.getLocation().toOSString().replace("box.csv", "New ship.hogsag"));
          assertFalse(canFinish(wizard), "a table must not replace the ship");
          type(wizard, "File", table.getLocation().toOSString().replace("box.csv", "again.csv"));
          User.click(Find.button(wizard, "Finish"));
        });
    Await.idle();
    assertEquals(hoggingKNm(table), hoggingKNm(Bench.project().getFile("again.csv")), 1e-6);
  }

  private static double hoggingKNm(IFile file) {
    return Huls.run(read(file).getSections().get(0), Progress.NONE).hogging().ultimateMomentKNm();
  }
}
