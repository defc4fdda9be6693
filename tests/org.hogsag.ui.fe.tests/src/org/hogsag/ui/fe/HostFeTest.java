package org.hogsag.ui.fe;

import static org.hogsag.ui.fe.FeCommandsTest.finish;
import static org.hogsag.ui.fe.FeCommandsTest.inProject;
import static org.hogsag.ui.fe.FeCommandsTest.keepFirstCase;
import static org.hogsag.ui.fe.FeCommandsTest.next;
import static org.hogsag.ui.fe.FeCommandsTest.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.hogsag.example.host.Pontoon;
import org.hogsag.example.host.PontoonView;
import org.hogsag.report.loadcases.LoadCaseJson;
import org.hogsag.ui.Ids;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.ExtraCurve;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The FE commands on sections that another modeler supplies. */
@ExtendWith(Bench.class)
class HostFeTest {
  private static final String LOAD_CASES = "Generate FEA Load Cases";
  private static final String CHANGED = "The ship has changed meanwhile";

  @AfterEach
  void closeViews() {
    Stream.of(PontoonView.ID, Ids.SECTION_VIEW)
        .map(Ui.page()::findView)
        .forEach(Ui.page()::hideView);
  }

  @Test
  void theTankBargeGetsLoadCasesUnderItsOwnName() {
    String said =
        finish(
            () -> choose("Tank barge", LOAD_CASES),
            shell -> oneCase(shell, "Tank-barge-loadcases"));
    assertTrue(said.contains("Wrote 1 load case"), said);
    assertFalse(said.contains(CHANGED), said);
    assertEquals(1, LoadCaseJson.read(inProject("Tank-barge-loadcases")).cases().size());
  }

  @Test
  void loadCasesOfAShipThatHasChangedSaySo() {
    Pontoon barge =
        new Pontoon(
            "Barge",
            new Pontoon.Design(18, 9, 2.5, 1.5, 200, 235),
            20,
            new Pontoon.Service(100, 6, 0.95, 5));
    view().add(barge);
    String said =
        finish(
            () -> choose("Barge", LOAD_CASES),
            shell -> {
              oneCase(shell, "Barge-loadcases");
              barge.setThicknessMm(18);
            });
    assertTrue(said.contains(CHANGED), said);
  }

  @Test
  void aPontoonWithoutHoldsIsNotSentToAnEditor() {
    String said = Dialogs.press("OK", () -> choose("Crane barge", LOAD_CASES));
    assertTrue(said.contains("gives no holds"), said);
  }

  @Test
  void aCollapseIsPlottedUnlessTheHostHasChangedTheSection() {
    Pontoon box = new Pontoon("Box", new Pontoon.Design(0.72, 0.72, 0.54, 0.18, 50, 287), 3.05);
    view().add(box);
    String said = finish(() -> choose("Box", "Nonlinear Collapse"), HostFeTest::coarseSagging);
    assertTrue(said.contains("The Results view shows"), said);
    List<ExtraCurve> curves = CurrentSection.get().orElseThrow().curves();
    // By an independent model with as coarse a mesh.
    assertEquals(
        -709.2, Arrays.stream(curves.get(0).momentsKNm()).min().orElseThrow(), 0.02 * 709.2);

    // The finished run is not repeated.
    said =
        finish(
            () -> choose("Box", "Nonlinear Collapse"),
            shell -> {
              coarseSagging(shell);
              box.setThicknessMm(4);
            });
    assertTrue(said.contains(CHANGED), said);
    assertFalse(said.contains("The Results view shows"), said);
  }

  private static PontoonView view() {
    return (PontoonView) Bench.view(PontoonView.ID);
  }

  private static void choose(String pontoon, String command) {
    Table table = Find.first(Find.control(view()), Table.class);
    User.select(Find.row(table, pontoon));
    Menus.choose(table, command);
  }

  private static void oneCase(Shell shell, String folder) {
    moveIntoProject(shell, folder);
    next(shell);
    keepFirstCase(shell, "harbour");
  }

  private static void coarseSagging(Shell shell) {
    User.choose(Find.after(shell, "Direction:", Combo.class), "sagging");
    User.choose(
        Find.after(shell, "Model:", Combo.class), "the whole section, over one clamped bay");
    type(shell, "Elements per stiffener spacing:", "2");
    next(shell);
    moveIntoProject(shell, "Box-collapse");
  }

  private static void moveIntoProject(Shell shell, String proposed) {
    assertEquals(
        Path.of(System.getProperty("user.home"), proposed).toString(),
        Find.after(shell, "Folder:", Text.class).getText());
    type(shell, "Folder:", inProject(proposed).toString());
  }
}
