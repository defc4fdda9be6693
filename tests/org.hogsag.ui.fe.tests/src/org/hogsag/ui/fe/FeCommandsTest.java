package org.hogsag.ui.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.analysis.solve.WrittenCase;
import org.hogsag.core.Progress;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.loadcases.LoadCaseJson;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.SmallShip;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.ExtraCurve;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class FeCommandsTest {
  private static final String SHIP = "small.hogsag";

  @Test
  void previewsWritesAndSolvesLoadCasesThenCutsTheMesh() throws Exception {
    Ship ship = SmallShip.create();
    Bench.save(SHIP, ship);
    Path folder = inProject("small-loadcases");
    List<String> previewed = new ArrayList<>();
    String written =
        finish(
            () -> Bench.rightClick(List.of(SHIP), "Generate FEA Load Cases"),
            shell -> {
              assertFalse(
                  Find.button(shell, "Finish").isEnabled(), "no writing before the preview");
              next(shell);
              previewed.addAll(keepFirstCase(shell, "alternate F2"));
              assertFalse(Files.exists(folder));
            });
    assertTrue(written.contains("Wrote 1 load case"), written);
    assertEquals(
        List.of(previewed.get(0)),
        LoadCaseJson.read(folder).cases().stream().map(WrittenCase::id).toList());

    Bench.project().refreshLocal(IResource.DEPTH_INFINITE, null);
    finish(
        () -> Bench.rightClick(List.of("small-loadcases"), "Solve Load Cases"),
        shell -> {
          type(shell, "CalculiX:", folder.resolve("absent").toString());
          assertFalse(Find.button(shell, "Finish").isEnabled());
          assertTrue(Find.text(shell).contains("absent"), Find.text(shell));
          type(shell, "CalculiX:", "");
        });
    assertTrue(Files.exists(folder.resolve("results").resolve(previewed.get(0) + ".vtu")));

    Hold hold = SmallShip.middleHold(ship);
    String cut =
        finish(
            () ->
                Bench.rightClick(
                    List.of("small-loadcases", previewed.get(0) + ".inp"), "Cut Section"),
            shell -> {
              next(shell);
              type(shell, "Cut at x [m]:", "1,5");
              assertTrue(Find.text(shell).contains("'1,5' is not a number"), Find.text(shell));
              type(
                  shell,
                  "Cut at x [m]:",
                  Double.toString((hold.getAftXM() + hold.getForeXM()) / 2 + 0.4));
              type(shell, "New ship file:", inProject("cut.hogsag").toString());
            });
    assertEquals("cut.hogsag", Ui.page().getActiveEditor().getTitle(), cut);
    double original = hoggingKNm(ship);
    assertEquals(original, hoggingKNm(ShipFiles.load(inProject("cut.hogsag"))), 0.02 * original);

    finish(
        () ->
            Bench.rightClick(List.of("small-loadcases", previewed.get(0) + ".inp"), "Sweep Along"),
        shell -> {
          next(shell);
          type(shell, "Report:", inProject("sweep.html").toString());
        });
    assertTrue(Files.readString(inProject("sweep.html")).contains("<svg"));
  }

  @Test
  void cutsAnOcxModel() throws IOException {
    Bench.write(
        "block.3docx", Files.readAllBytes(Checkout.file("tests/data/ocx/midship-block.3docx")));
    String said =
        finish(
            () -> Bench.rightClick(List.of("block.3docx"), "Cut Section"),
            shell -> {
              next(shell);
              type(shell, "Cut at x [m]:", "136.35");
              assertTrue(Find.text(shell).contains("from x = 135 to 145.8 m"), Find.text(shell));
              type(shell, "Corrosion addition [mm]:", "3");
            });
    assertTrue(said.contains("192 longitudinals"), said);
    assertEquals("block-section.hogsag", Ui.page().getActiveEditor().getTitle());
  }

  @Test
  void offersTheExportersOfTheExtensionPointOnAHold() throws IOException {
    Ship ship = SmallShip.create();
    Bench.save(SHIP, ship);
    String hold = SmallShip.middleHold(ship).getName();
    List<String> previewed = new ArrayList<>();
    finish(
        () -> Bench.rightClick(List.of(SHIP, "Holds", "Hold " + hold), "Generate FEA Load Cases"),
        shell -> {
          assertEquals(hold, Find.after(shell, "Hold:", Combo.class).getText());
          User.choose(Find.after(shell, "Format:", Combo.class), "Plain list");
          next(shell);
          previewed.addAll(keepFirstCase(shell, "harbour"));
        });
    assertEquals(
        previewed.get(0),
        Files.readString(inProject("small-loadcases").resolve(previewed.get(0) + ".txt")));
  }

  @Test
  void writesTheShortSetOfCsrHAndForetellsItsSize() throws IOException {
    Bench.save(SHIP, SmallShip.create());
    List<String> said = new ArrayList<>();
    finish(
        () -> Bench.rightClick(List.of(SHIP), "Generate FEA Load Cases"),
        shell -> {
          User.choose(Find.after(shell, "Loads:", Combo.class), "CSR-H");
          next(shell);
          User.click(Find.button(shell, "Select Short Set"));
          said.add(Find.text(shell));
        });
    Matcher told =
        Pattern.compile(
                "(\\d+) of (\\d+) load cases are selected. Their decks take about ([\\d.]+) MB")
            .matcher(said.get(0));
    assertTrue(told.find(), said.get(0));
    List<WrittenCase> cases = LoadCaseJson.read(inProject("small-loadcases")).cases();
    assertEquals(Integer.parseInt(told.group(1)), cases.size());
    assertTrue(5 * cases.size() < Integer.parseInt(told.group(2)));
    assertEquals("full-BSP-1P-sag", cases.get(0).id());
    try (Stream<Path> files = Files.list(inProject("small-loadcases"))) {
      double writtenMb =
          files
                  .filter(file -> file.toString().endsWith(".inp"))
                  .mapToLong(file -> file.toFile().length())
                  .sum()
              / 1e6;
      assertEquals(writtenMb, Double.parseDouble(told.group(3)), 0.15 * writtenMb);
    }
  }

  @Test
  void saysWhyAShipWithoutHoldsHasNoLoadCases() {
    Bench.example("box-girder.hogsag");
    String said =
        Dialogs.press(
            "OK", () -> Bench.rightClick(List.of("box-girder.hogsag"), "Generate FEA Load Cases"));
    assertTrue(said.contains("particulars and holds"), said);
  }

  @Test
  void estimatesAndRunsACollapseAndPlotsItBesideSmith() {
    Bench.save("box.hogsag", ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false));
    String said =
        finish(
            () -> Bench.rightClick(List.of("box.hogsag"), "Nonlinear Collapse"),
            shell -> {
              User.choose(Find.after(shell, "Direction:", Combo.class), "sagging");
              User.choose(
                  Find.after(shell, "Model:", Combo.class),
                  "the whole section, over one clamped bay");
              type(shell, "Elements per stiffener spacing:", "2");
              next(shell);
              assertTrue(Find.text(shell).contains("CalculiX needs roughly"), Find.text(shell));
            });
    List<ExtraCurve> curves = CurrentSection.get().orElseThrow().curves();
    assertEquals(1, curves.size());
    double peakKNm = Arrays.stream(curves.get(0).momentsKNm()).min().orElseThrow();
    // An independent model with as coarse a mesh gives this, and the user is warned.
    assertEquals(-709.2, peakKNm, 0.02 * 709.2);
    assertTrue(said.contains("Refine the mesh"), said);
    assertTrue(Files.exists(inProject("box-collapse/collapse.html")));
  }

  @Test
  void showsEachPanelsCurveAndTheMomentBesideTheRules() {
    Bench.save("box.hogsag", ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false));
    Consumer<Shell> wizard =
        shell -> {
          User.choose(
              Find.after(shell, "Model:", Combo.class),
              "each panel, for Smith's method: minutes for a ship");
          type(shell, "Elements per stiffener spacing:", "2");
          next(shell);
          assertTrue(Find.text(shell).contains("with 2 to run"), Find.text(shell));
          User.click(Find.button(shell, "Finish"));
        };

    Dialogs.answer(
        () ->
            Dialogs.answer(
                () -> Bench.rightClick(List.of("box.hogsag"), "Nonlinear Collapse"), wizard),
        shell -> {
          assertTrue(Find.text(shell).contains("of the rule's -653.7 kNm"), Find.text(shell));
          Table panels = Find.first(shell, Table.class);
          for (TableItem row : panels.getItems()) {
            User.select(row);
            assertTrue(
                Find.text(shell).contains("Panel " + row.getText(0) + ", "), Find.text(shell));
          }
          assertEquals(2, panels.getItemCount());
          User.click(Find.button(shell, "Close"));
        });

    assertEquals(2, CurrentSection.get().orElseThrow().curves().size());
    assertTrue(Files.exists(inProject("box-collapse/panels.html")));
  }

  @Test
  void warnsOfAFolderWithLoadCasesAndRefusesOneInUse() throws Exception {
    Bench.save(SHIP, SmallShip.create());
    Path folder = Files.createDirectory(inProject("small-loadcases"));
    Path index = Files.writeString(folder.resolve(CaseFile.NAME), "earlier");
    CompletableFuture<String> hold = new CompletableFuture<>();
    FolderJobs.run("An earlier job", folder, progress -> hold.join(), result -> {});
    try {
      Dialogs.answer(
          () -> Bench.rightClick(List.of(SHIP), "Generate FEA Load Cases"),
          shell -> {
            next(shell);
            assertTrue(Find.text(shell).contains("already has load cases"), Find.text(shell));
            String said = Dialogs.press("OK", () -> User.click(Find.button(shell, "Finish")));
            assertTrue(said.contains("An earlier job is still at work"), said);
            User.click(Find.button(shell, "Cancel"));
          });
    } finally {
      hold.cancel(false);
    }
    assertEquals("earlier", Files.readString(index));
    Await.until(
        "the cancelled job's folder to show", Bench.project().getFolder("small-loadcases")::exists);
  }

  @Test
  void eachSectionOfAShipHasItsOwnCollapseFolder() {
    Ship ship = ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false);
    Section second = EcoreUtil.copy(ship.getSections().get(0));
    second.setName("fr 80/81");
    ship.getSections().add(second);
    Bench.save("box.hogsag", ship);
    finish(
        () -> Bench.rightClick(List.of("box.hogsag", "fr 80/81"), "Nonlinear Collapse"),
        shell -> {
          next(shell);
          User.choose(Find.after(shell, "Task:", Combo.class), "Only write CalculiX decks");
        });
    assertTrue(Files.exists(inProject("box-fr-80-81-collapse/sagging.inp")));
  }

  /** Fills in a wizard, finishes it, and returns what the dialog after the work says. */
  static String finish(Runnable command, Consumer<Shell> fill) {
    return Dialogs.pressAfter(
        command,
        shell -> {
          fill.accept(shell);
          Button finish = Find.button(shell, "Finish");
          assertTrue(finish.isEnabled(), Find.text(shell));
          User.click(finish);
        },
        "Close");
  }

  static List<String> keepFirstCase(Shell shell, String words) {
    Table table = Find.first(shell, Table.class);
    int all = table.getItemCount();
    type(shell, "Filter:", words);
    assertTrue(table.getItemCount() > 1 && table.getItemCount() < all);
    User.click(Find.button(shell, "Select None"));
    assertFalse(Find.button(shell, "Finish").isEnabled());
    TableItem row = table.getItem(0);
    row.setChecked(true);
    Event tick = new Event();
    tick.item = row;
    tick.detail = SWT.CHECK;
    table.notifyListeners(SWT.Selection, tick);
    return Find.cells(row);
  }

  static void next(Shell shell) {
    User.click(Find.button(shell, "Next"));
  }

  static void type(Shell shell, String label, String value) {
    Find.after(shell, label, Text.class).setText(value);
  }

  private static double hoggingKNm(Ship ship) {
    return Huls.run(ship.getSections().get(0), Progress.NONE).hogging().ultimateMomentKNm();
  }

  static Path inProject(String name) {
    return Bench.project().getLocation().toFile().toPath().resolve(name);
  }
}
