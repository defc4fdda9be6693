package org.hogsag.rulesets.csrot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.corrosion.Exposure;
import org.hogsag.idealisation.corrosion.Exposure.Detail;
import org.hogsag.idealisation.corrosion.Exposure.Space;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

/** The totals are those of CSR-OT Table 6.3.1. The ship's draughts are 7.2 and 15 m. */
class TankerCorrosionTest {
  private final Ship ship =
      ShipFiles.load(Checkout.file("tests/data/formats/version-1-tanker.hogsag"));
  private final CorrosionTable table = new TankerCorrosion(ship);

  @Test
  void inTheTopThreeMetresAndElsewhere() {
    expect(4.0, 3.0, Space.BALLAST, Space.BALLAST);
    expect(4.5, 3.5, Space.BALLAST, Space.BALLAST, Detail.FACE_PLATE);
    expect(4.0, 2.5, Space.CARGO_OIL, Space.CARGO_OIL);
    expect(4.0, 3.5, Space.CARGO_OIL, Space.CARGO_OIL, Detail.FACE_PLATE);
    expect(4.0, 3.0, Space.BALLAST, Space.CARGO_OIL);
    expect(4.5, 3.5, Space.BALLAST, Space.CARGO_OIL, Detail.HEATED);
    expect(3.5, 3.0, Space.BALLAST, Space.SEA);
    expect(3.0, 2.5, Space.BALLAST, Space.VOID);
    expect(3.0, 2.5, Space.CARGO_OIL, Space.VOID);
    expect(3.0, 2.0, Space.CARGO_OIL, Space.DRY);
    expect(2.0, 2.0, Space.VOID, Space.VOID);
    expect(1.5, 1.5, Space.DRY, Space.DRY);
  }

  @Test
  void theQuayContactZoneRunsFromUnderTheBallastDraughtToAboveTheDeepest() {
    Map.of(6.8, 3.0, 7.0, 3.5, 18.7, 3.5, 18.8, 3.0)
        .forEach(
            (zM, totalMm) ->
                assertEquals(
                    totalMm,
                    table.platingMm(new Exposure(Space.SEA, Set.of(), zM, zM), side(Space.BALLAST)),
                    "z = " + zM));
  }

  @Test
  void membersOnDeckAndUnderAFuelTanksTop() {
    assertEquals(2.5, table.stiffenerMm(side(Space.ATMOSPHERE, Detail.NEAR_HORIZONTAL)));
    assertEquals(2.5, table.stiffenerMm(side(Space.FUEL, Detail.TANK_TOP)));
    assertEquals(2.0, table.stiffenerMm(side(Space.FUEL)));
  }

  @Test
  void heatingTheCargoOfASectionThinsItsBoundaryAndTheStiffenersBehindIt() {
    Section section = ship.getSections().get(0);
    assertEquals(List.of(4.0, 3.0, 4.0), additions(Topology.of(section, table)));
    section.getCompartments().get(0).setHeated(true);
    assertEquals(List.of(4.5, 3.5, 4.0), additions(Topology.of(section, table)));
  }

  /** Of the inner bottom, its longitudinals and the deck. */
  private static List<Double> additions(Topology topology) {
    return List.of(
        plating(topology, "inner bottom"),
        topology.longitudinals().stream()
            .filter(each -> each.name().startsWith("inner bottom"))
            .findFirst()
            .orElseThrow()
            .corrosion()
            .additionMm(),
        plating(topology, "deck"));
  }

  private static double plating(Topology topology, String name) {
    return topology.segments().stream()
        .filter(each -> each.name().startsWith(name))
        .findFirst()
        .orElseThrow()
        .corrosion()
        .additionMm();
  }

  private void expect(double topMm, double elsewhereMm, Space one, Space other, Detail... details) {
    Detail[] top =
        Stream.concat(Stream.of(details), Stream.of(Detail.TOP_THREE_METRES))
            .toArray(Detail[]::new);
    assertEquals(topMm, table.platingMm(side(one, top), side(other, top)), one + " / " + other);
    assertEquals(
        elsewhereMm,
        table.platingMm(side(one, details), side(other, details)),
        one + " / " + other);
  }

  private static Exposure side(Space space, Detail... details) {
    return new Exposure(space, Set.of(details), 1, 2);
  }
}
