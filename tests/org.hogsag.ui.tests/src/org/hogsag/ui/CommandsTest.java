package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.pictures.Chart;
import org.hogsag.smith.Direction;
import org.hogsag.ui.drawing.Scene;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.hogsag.ui.testing.Menus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class CommandsTest {
  private static final List<String> BOX = List.of("box.hogsag", "box");

  @Test
  void runHulsFromTheExplorerShowsTheReferenceMomentsAndTheElements() {
    Bench.save("box.hogsag", Samples.referenceBox());
    Bench.rightClick(BOX, "Run HULS");

    assertEquals(Samples.REFERENCE_BOX_KNM, Samples.shownKNm(Direction.HOGGING), 3);
    assertEquals(-Samples.REFERENCE_BOX_KNM, Samples.shownKNm(Direction.SAGGING), 3);
    List<Chart.Series> curves = Samples.results().panel().chart().orElseThrow().series();
    assertEquals(List.of("hogging", "sagging"), curves.stream().map(Chart.Series::label).toList());
    Scene scene = new Drawing((ShipEditor) Ui.page().getActiveEditor()).viewer().scene();
    assertTrue(
        scene.legend().entries().stream()
            .anyMatch(entry -> entry.label().equals("stiffener element (12)")));
  }

  @Test
  void cancelledRunShowsNoMoment() {
    Bench.save("box.hogsag", Samples.referenceBox());
    Bench.explore("box.hogsag", "box");
    Job.getJobManager().suspend();
    try {
      Bench.rightClick(BOX, "Run HULS");
      Stream.of(Job.getJobManager().find(Jobs.FAMILY)).filter(Job::isUser).forEach(Job::cancel);
    } finally {
      Job.getJobManager().resume();
    }
    Await.idle();
    assertEquals("No result: Run HULS was cancelled.", Samples.results().panel().notice());
    assertEquals("\u2013", Samples.results().moment(Direction.HOGGING));

    Bench.rightClick(BOX, "Run HULS");
    assertEquals(Samples.REFERENCE_BOX_KNM, Samples.shownKNm(Direction.HOGGING), 3);
  }

  @Test
  void badInputIsExplainedAndNotLogged() {
    Ship ship = Samples.referenceBox();
    Bench.save("sound.hogsag", ship);
    ship.getSections().get(0).getPlates().get(2).getStrakes().get(0).setThicknessMm(0);
    Bench.save("box.hogsag", ship);
    String thin = Dialogs.press("OK", () -> Bench.rightClick(BOX, "Run HULS"));
    assertTrue(thin.contains("plate 'deck'"), thin);

    String bare =
        Dialogs.press("OK", () -> Bench.rightClick(List.of("sound.hogsag"), "Check Rules"));
    assertTrue(bare.contains("particulars"), bare);

    Bench.save("empty.hogsag", ShipFactory.eINSTANCE.createShip());
    Bench.explore("empty.hogsag");
    assertEquals(
        "empty.hogsag has no section.",
        Dialogs.press("OK", () -> Menus.chooseFromMenuBar("Ship", "Run HULS")));

    IFile broken = Bench.write("broken.hogsag", "<ship".getBytes(StandardCharsets.UTF_8));
    assertTrue(Bench.explore("broken.hogsag", "broken.hogsag").getText().contains("line 1"));
    // The sound ship is still on show, and must not be taken for the broken one.
    Bench.explore("broken.hogsag");
    String refused = Dialogs.press("OK", () -> Menus.chooseFromMenuBar("Ship", "Run HULS"));
    assertTrue(refused.contains("broken.hogsag"), refused);
    assertTrue(Find.text(Find.control(Bench.open(broken))).contains("cannot be opened"));
  }

  @Test
  void otherFilesGetNoCommands() {
    Bench.write("notes.txt", new byte[0]);
    assertFalse(Menus.offered(Bench.explore("notes.txt").getParent()).contains("Run HULS"));
  }

  @Test
  void keysAreBoundInTheEditorOnly() throws ParseException {
    IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    KeySequence f9 = KeySequence.getInstance("F9");
    Samples.open(Samples.referenceBox());
    assertEquals(Ids.RUN_HULS, bindings.getPerfectMatch(f9).getParameterizedCommand().getId());
    Bench.view(IPageLayout.ID_PROJECT_EXPLORER);
    assertNull(bindings.getPerfectMatch(f9));
  }
}
