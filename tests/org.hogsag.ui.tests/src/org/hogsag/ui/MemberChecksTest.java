package org.hogsag.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Ink;
import org.hogsag.testing.Checkout;
import org.hogsag.ui.edits.Pick;
import org.hogsag.ui.testing.Await;
import org.hogsag.ui.testing.Bench;
import org.hogsag.ui.testing.Drawing;
import org.hogsag.ui.testing.Find;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The member checks in the drawing, the table of checks and the working. */
@ExtendWith(Bench.class)
class MemberChecksTest {
  @Test
  void theDrawingFollowsAnEditAndASelectedMemberShowsItsWorking() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-tanker.hogsag"));
    ship.setRuleSet("CSR-OT");
    ship.setCheckScope(CheckScope.ALL);
    Drawing drawing = new Drawing(Bench.open(Bench.save("tanker.hogsag", ship)));
    Table checks = Samples.table(Ids.CHECKS_VIEW);
    StyledText working = Find.first(Find.control(Bench.view(Ids.WORKING_VIEW)), StyledText.class);
    drawing.look("Utilisation");
    Await.idle();
    assertEquals("Utilisation", drawing.viewer().scene().legend().title());
    Strake side = drawing.plate("side").getStrakes().get(2);
    assertTrue(failsInTheDrawing(drawing, side));

    drawing.session().select(List.of(side));
    Await.idle();
    assertTrue(
        working.getText().startsWith("minimum thickness, minimum, side 3"), working.getText());
    assertEquals("FAIL", checks.getSelection()[0].getText(1));

    drawing.session().edit("Thicken", () -> side.setThicknessMm(18));
    Await.idle();
    assertFalse(failsInTheDrawing(drawing, side));
    assertTrue(working.getText().contains("1, met"), working.getText());
  }

  private static boolean failsInTheDrawing(Drawing drawing, Strake strake) {
    return drawing
        .viewer()
        .scene()
        .items()
        .get(new Pick.Whole(strake))
        .marks()
        .anyMatch(mark -> mark.toString().contains(Ink.VERMILION.toString()));
  }
}
