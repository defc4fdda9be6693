package org.hogsag.ui.journey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.smith.Direction;
import org.hogsag.ui.Ids;
import org.hogsag.ui.editor.ShipEditor;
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

/** From nothing to FE decks, through the menus, dialogs and drawing that a user has. */
@ExtendWith(Bench.class)
class JourneyTest {
  private static final String FILE = "Handy.hogsag";
  private static final List<String> SECTION = List.of(FILE, "midship");

  @Test
  void wizardEditUndoSaveReopenHulsChecksAndLoadCases() throws IOException {
    Drawing drawing = createShip();
    Path file = Bench.project().getFile(FILE).getLocation().toPath();
    String created = Files.readString(file);
    double createdKNm = saggingKNm();

    // A hatch coaming, by mouse. Then a slip of the hand, which is undone.
    Point hatch = PlatePath.of(drawing.plate("deck")).end();
    drawing.tool("Plate");
    drawing.drag(hatch.yM() + 0.05, hatch.zM(), hatch.yM(), hatch.zM() + 0.6);
    String withCoaming = drawing.text();
    drawing.tool("Select");
    drawing.click(12, 7);
    drawing.edit("Delete");
    Await.idle();
    assertEquals("\u2013", results().moment(Direction.SAGGING), "the deck hangs in the air");
    drawing.edit("Undo");
    assertEquals(withCoaming, drawing.text());
    double editedKNm = saggingKNm();
    assertTrue(editedKNm < createdKNm, "more steel at the deck");

    assertEquals(created, Files.readString(file));
    Menus.chooseFromMenuBar("File", "Save");
    Await.until("the save", () -> !drawing.editor().isDirty());
    assertEquals(withCoaming, Files.readString(file));
    Menus.chooseFromMenuBar("File", "Close Editor");
    assertNull(Ui.page().getActiveEditor());

    User.doubleClick(Bench.explore(FILE));
    Plate coaming = activeDrawing().plate("new plate");
    assertEquals(hatch, PlatePath.of(coaming).start());
    assertEquals(hatch.yM(), coaming.getY2M());

    Bench.rightClick(SECTION, "Run HULS");
    assertEquals(editedKNm, saggingKNm());

    Bench.rightClick(SECTION, "Check Rules");
    Await.idle();
    Composite checks = Find.control(Ui.page().findView(Ids.CHECKS_VIEW));
    assertTrue(Find.text(checks).contains("criteria"), Find.text(checks));
    TableItem sagging =
        Find.row(Find.first(checks, Table.class), "ultimate strength, seagoing, sagging");
    // CSR-H divides the ultimate moment by a material factor of 1.1.
    assertEquals(-editedKNm / 1.1, number(sagging.getText(5)), -1e-3 * editedKNm);

    generateLoadCases(file.resolveSibling("Handy-loadcases"));
  }

  @Test
  void theApplicationsMenusHoldNoProgrammingTools() {
    Bench.open(Bench.example("box-girder.hogsag"));
    List<String> offered =
        new ArrayList<>(Menus.offered(Bench.explore("box-girder.hogsag").getParent()));
    offered.addAll(Menus.offeredUnder("File"));
    assertTrue(offered.containsAll(List.of("Run HULS", "Rename...", "Save")), offered::toString);
    assertFalse(
        offered.stream()
            .anyMatch(item -> item.matches("(Team|Compare With|Replace With|Convert Line).*")),
        offered::toString);
  }

  private static Drawing createShip() {
    Dialogs.answer(
        () -> Menus.chooseFromMenuBar("File", "New", "Ship"),
        wizard -> {
          Find.after(wizard, "Project", Combo.class).setText(Bench.PROJECT);
          Map.of(
                  "Name",
                  "Handy",
                  "Rule length",
                  "150",
                  "Breadth",
                  "24",
                  "Depth",
                  "13.5",
                  "Draught",
                  "9.5")
              .forEach((label, value) -> Find.after(wizard, label, Text.class).setText(value));
          Await.until("the preview", () -> Find.button(wizard, "Finish").isEnabled());
          User.click(Find.button(wizard, "Finish"));
        });
    return activeDrawing();
  }

  private static void generateLoadCases(Path folder) throws IOException {
    String outcome =
        Dialogs.pressAfter(
            () -> Bench.rightClick(SECTION, "Generate FEA Load Cases"),
            wizard -> {
              Find.after(wizard, "Element size", Text.class).setText("3");
              User.click(Find.button(wizard, "Next"));
              Find.after(wizard, "Filter", Text.class).setText("alternate FSM-2");
              User.click(Find.button(wizard, "Finish"));
            },
            "Close");
    assertTrue(outcome.contains("Wrote"), outcome);
    String index = Files.readString(folder.resolve("loadcases.json"));
    List<Double> targets = values(index, "target_moment_kNm").map(Double::valueOf).toList();
    List<Double> achieved = values(index, "achieved_moment_kNm").map(Double::valueOf).toList();
    assertFalse(targets.isEmpty());
    for (int i = 0; i < targets.size(); i++) {
      assertEquals(targets.get(i), achieved.get(i), 1e-3 * Math.abs(targets.get(i)));
    }
    assertTrue(values(index, "deck").allMatch(deck -> Files.isRegularFile(folder.resolve(deck))));
  }

  private static Stream<String> values(String json, String key) {
    return Pattern.compile("\"" + key + "\": *\"?([^\",\\s]+)")
        .matcher(json)
        .results()
        .map(match -> match.group(1));
  }

  private static Drawing activeDrawing() {
    Await.until("the editor", () -> Ui.page().getActiveEditor() instanceof ShipEditor);
    Await.idle();
    return new Drawing((ShipEditor) Ui.page().getActiveEditor());
  }

  private static ResultsView results() {
    return (ResultsView) Ui.page().findView(Ids.RESULTS_VIEW);
  }

  private static double saggingKNm() {
    Await.idle();
    return number(results().moment(Direction.SAGGING));
  }

  private static double number(String shown) {
    return Double.parseDouble(shown.replace(",", "").replace(" kNm", ""));
  }
}
