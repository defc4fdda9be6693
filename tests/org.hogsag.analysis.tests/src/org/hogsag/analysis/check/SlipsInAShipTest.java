package org.hogsag.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Consumer;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

/** One change to the released bulk carrier: a slip forbids a pass, and what is meant does not. */
class SlipsInAShipTest {
  /** The ids of the findings that forbid a pass. */
  private static List<String> unsafe(Consumer<Ship> change) {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"));
    ship.setRuleSet("CSR-BC");
    change.accept(ship);
    return Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE).findings().stream()
        .filter(Finding::lowersVerdict)
        .map(Finding::id)
        .distinct()
        .toList();
  }

  private static Plate plate(Ship ship, String name) {
    return ship.getSections().get(0).getPlates().stream()
        .filter(plate -> name.equals(plate.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static Consumer<Ship> outside(String plate, String name, Double... positionsM) {
    return ship -> {
      StiffenerRow row = ShipFactory.eINSTANCE.createStiffenerRow();
      row.setName(name);
      row.setProfile(Profile.parse("HP 300x13"));
      row.setSide(Side.RIGHT);
      row.getPositionsM().addAll(List.of(positionsM));
      plate(ship, plate).getStiffenerRows().add(row);
    };
  }

  @Test
  void particularsThatLessenTheLoadsAreCaught() {
    assertEquals(
        List.of("deadweight-above-displacement"),
        unsafe(ship -> ship.getParticulars().setBlockCoefficient(0.68)));
    assertEquals(
        List.of("deeper-than-scantling-draught"),
        unsafe(ship -> ship.getLoadingConditions().get(0).setDraughtM(21)));
    assertEquals(
        List.of("wider-than-ship"), unsafe(ship -> ship.getParticulars().setBreadthM(43.5)));
  }

  @Test
  void slipsThatStrengthenTheDeckAreCaught() {
    assertEquals(List.of("odd-span"), unsafe(ship -> plate(ship, "deck").setSpanM(0.516)));
    assertEquals(
        List.of("odd-span"),
        unsafe(ship -> plate(ship, "deck").getStiffenerRows().get(0).setTrippingSpanM(0.258)));
    assertEquals(List.of("odd-yield"), unsafe(ship -> ship.getMaterials().get(1).setYieldMpa(535)));
  }

  @Test
  void longitudinalsMayStandOutsideIfTheyAreMeantTo() {
    assertEquals(List.of(), unsafe(outside("bilge", "keel", 1.8)));
    assertEquals(List.of(), unsafe(outside("side", "External longitudinals", 3.0, 6.0)));
    assertEquals(
        List.of("longitudinals-outside", "open-hull"), unsafe(outside("side", "row", 3.0, 6.0)));
  }
}
