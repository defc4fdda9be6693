package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.eclipse.swt.widgets.TableItem;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.drawing.Scene;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Dialogs;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Menus;
import org.hogsag.ui.testing.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A careless user, by seed: whatever they do, nothing is logged and all of it can be undone. */
@ExtendWith(Bench.class)
class RandomEditsTest {
  private static final int STEPS = Integer.getInteger("hogsag.randomSteps", 60);
  private static final List<String> TYPED =
      List.of(
          "",
          "0",
          "-1",
          "0.001",
          "0.4",
          "3",
          "12",
          "250",
          "1e9",
          "yes",
          "exclude",
          "hard corner",
          "HP 200x9",
          "FB 0x0",
          "AH40",
          "1 2;3 4",
          "x");

  private final Random random = new Random(Long.getLong("hogsag.randomSeed", 1));

  @Test
  void randomGesturesAndValuesLeaveNoFaultAndAreUndone() {
    Drawing drawing = Samples.open(Samples.barge());
    ShipDocument document = drawing.editor().document().orElseThrow();
    String before = drawing.text();
    Dialogs.dismissing(
        () -> {
          for (int step = 0; step < STEPS; step++) {
            act(drawing);
            Await.idle();
            if (random.nextBoolean()
                && document.commands().canUndo()
                && Samples.results().panel().chart().isEmpty()) {
              document.commands().undo();
            }
          }
        });
    while (document.commands().canUndo()) {
      document.commands().undo();
    }
    assertEquals(before, drawing.text());
  }

  private void act(Drawing drawing) {
    switch (random.nextInt(8)) {
      case 0 ->
          drawing.look(
              any(
                  List.of(
                      "Members",
                      "Members",
                      "Thickness",
                      "Steel",
                      "Element type",
                      "Failure mode",
                      "Shear stress",
                      "Stress")));
      case 1 ->
          drawing
              .session()
              .moveCursor(org.hogsag.ui.session.Cursor.of(random.nextGaussian() * 4e-4));
      case 2, 3 -> type(drawing);
      case 4 -> {
        drawing.tool("Select");
        drawing.click(place(-10), place(0));
        drawing.edit("Delete");
      }
      default -> {
        drawing.tool(
            any(
                List.of(
                    "Select",
                    "Select",
                    "Plate",
                    "Arc",
                    "Bilge",
                    "Longitudinals",
                    "Split",
                    "Damage")));
        drawing.drag(place(-10), place(0), place(-10), place(0));
      }
    }
  }

  private void type(Drawing drawing) {
    List<Scene.Item> items = List.copyOf(drawing.viewer().scene().items().values());
    drawing.session().pick(Selection.of(items.isEmpty() ? List.of() : any(items).picks()));
    TableItem row = any(List.of(Bench.property("", "").getParent().getItems()));
    User.click(row, 1);
    Clipboards.copy(any(TYPED) + "\n");
    Menus.choose(row.getParent(), "Paste");
  }

  /** Often on a plate of the barge. */
  private double place(int from) {
    return random.nextBoolean() ? any(List.of(0, 2, 5, 10)) : from + random.nextDouble(10 - from);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
