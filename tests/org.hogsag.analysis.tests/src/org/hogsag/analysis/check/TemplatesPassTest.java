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
  private static void assertPasses(Template template, Dimensions size, double leastUtilisation) {
    Ship ship = template.create("x", size);
    ShipCheck result = Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE);
    double utilisation =
        result.checks().stream().mapToDouble(Check::utilisation).max().orElseThrow();
    assertTrue(
        utilisation >= leastUtilisation && utilisation <= 1,
        template + " " + size + ": " + result.governing().map(Check::criterion) + utilisation);
    assertEquals(List.of(), result.notChecked());
  }

  @Test
  void bulkCarriersFromHandysizeToNewcastlemax() {
    assertPasses(Template.SINGLE_SIDE_BULK_CARRIER, new Dimensions(172, 28.4, 14.1, 10, 0.81), 0.8);
    assertPasses(Template.SINGLE_SIDE_BULK_CARRIER, new Dimensions(295, 50, 25, 18.4, 0.85), 0.8);
    assertPasses(
        Template.DOUBLE_SIDE_BULK_CARRIER, Template.DOUBLE_SIDE_BULK_CARRIER.typical(), 0.8);
  }

  @Test
  void tankersFromMediumRangeToVlcc() {
    assertPasses(Template.TANKER, new Dimensions(174, 32.2, 19.1, 13.3, 0.8), 0.6);
    assertPasses(Template.TANKER, new Dimensions(320, 60, 30, 22.5, 0.81), 0.8);
  }

  @Test
  void inventedLimitsAreLabelledUntilTheyAreReplaced() {
    Ship ship = Template.BOX.create("x", Template.BOX.typical());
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
    assertPasses(Template.BOX, Template.BOX.typical(), 0.7);
    assertPasses(Template.BOX, new Dimensions(149, 24, 11, 8, 0.95), 0.7);
  }
}
