package org.hogsag.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.core.Progress;
import org.hogsag.importers.table.EnvelopeTable;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.junit.jupiter.api.Test;

/** A new ship should pass its first check, and not by a wasteful margin. */
class TemplatesPassTest {
  private static void assertPasses(Template template, Dimensions size) {
    ShipCheck result =
        Checks.run(template.create("x", size), Checks.Detail.CRITERIA, Progress.NONE);
    Check governing = result.governing().orElseThrow();
    String what =
        template
            + ": "
            + governing.criterion()
            + governing.utilisation()
            + result.notChecked()
            + result.warnings();
    assertEquals(Verdict.PASS, result.verdict(), what);
    assertTrue(
        governing.utilisation() >= 0.9 && !result.about(Kind.Subject.MEMBER).isEmpty(), what);
  }

  /** The examples are sized ships of the other two kinds. */
  @Test
  void aHandysizeWithADoubleSide() {
    assertPasses(Template.DOUBLE_SIDE_BULK_CARRIER, new Dimensions(172, 28.4, 14.1, 10, 0.81));
  }

  @Test
  void aVlcc() {
    assertPasses(Template.TANKER, new Dimensions(320, 60, 30, 22.5, 0.81));
  }

  @Test
  void inventedLimitsAreLabelledUntilTheyAreReplaced() {
    Ship ship = Template.BOX.sketch("x", Template.BOX.typical());
    Ships.putLimits(
        ship,
        EnvelopeTable.parse(
            "x,hog,sag\n0,1e5,-1e5\n500,1e5,-1e5\n",
            "own",
            LimitCondition.SEAGOING,
            TableOptions.SILENT));
    ShipCheck result = Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE);
    assertTrue(
        result.warnings().toString().contains("invented these still-water limits: harbour."),
        result.warnings().toString());
    assertTrue(
        BoxShip.find(result, "shear stress, harbour, positive")
            .inputs()
            .get(0)
            .source()
            .startsWith("a template's invented harbour limits"));
  }

  @Test
  void containerShipsFromFeederToTheLargest() {
    for (Dimensions size :
        List.of(new Dimensions(150, 24, 13, 8.5, 0.66), new Dimensions(390, 59, 32, 16, 0.72))) {
      ShipCheck result =
          Checks.run(
              Template.CONTAINER_SHIP.create("x", size), Checks.Detail.CRITERIA, Progress.NONE);
      assertEquals("UR-S11A", result.rules().id());
      assertEquals(Verdict.PASS, result.verdict(), result.warnings().toString());
      assertEquals(0.95, result.governing().orElseThrow().utilisation(), 0.05);
    }
  }

  @Test
  void boxes() {
    assertPasses(Template.BOX, Template.BOX.typical());
    assertPasses(Template.BOX, new Dimensions(40, 8, 4, 2.5, 0.95));
  }
}
