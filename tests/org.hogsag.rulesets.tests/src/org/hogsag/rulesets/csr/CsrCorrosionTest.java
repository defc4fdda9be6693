package org.hogsag.rulesets.csr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.corrosion.Corrosion;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.rules.RuleSets;
import org.hogsag.rulesets.csrbc.CsrBcFormula;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

/** The expected totals are worked by hand: the two sides, rounded up to 0.5 mm, plus 0.5 mm. */
class CsrCorrosionTest {
  private final Section section = Drawn.bulkCarrier();
  private final Particulars particulars = ShipFactory.eINSTANCE.createParticulars();

  CsrCorrosionTest() {
    untype(section);
    particulars.setRuleLengthM(280);
    particulars.setScantlingDraughtM(18);
    particulars.setNormalBallastDraughtM(9.5);
    particulars.setBulkNotation(BulkNotation.BC_A);
    section.getShip().setParticulars(particulars);
  }

  @Test
  void eachStrakeTakesTheSpacesOnItsTwoSides() {
    fillTanks();
    Topology ship = topology();
    assertEquals(List.of(), ship.warnings());
    assertEquals(new Corrosion(3.0, "sea / pipe tunnel"), plating(ship, "keel")); // 1.0 + 1.2
    assertEquals(3.0, plating(ship, "bottom").additionMm()); // the worst: 1.0 + 1.2
    assertEquals(3.0, plating(ship, "lower side").additionMm()); // under the ballast draught
    assertEquals(4.0, plating(ship, "single side").additionMm()); // 1.5 + 2.0
    assertEquals(4.0, plating(ship, "upper side").additionMm()); // 1.5 + 1.7
    assertEquals(new Corrosion(4.0, "atmosphere / ballast"), plating(ship, "deck")); // 1.7 + 1.7
    assertEquals(4.0, plating(ship, "topside slope").additionMm()); // 1.7 + 1.8
    assertEquals(5.5, plating(ship, "hopper").additionMm()); // 3.7 + 1.2
    assertEquals(2.0, plating(ship, "girder 1").additionMm()); // 0.7 + 0.7
    assertEquals(3.5, plating(ship, "girder 2").additionMm()); // 0.7 + 1.2 + 0.7 for heated fuel
    assertEquals(
        Set.of(CsrBcFormula.CORROSION_TOTAL_BC, SmithFormula.BULB_AS_ANGLE),
        Set.copyOf(Formula.unconfirmed(ship.formulas())));
  }

  @Test
  void aLongitudinalTakesTheZoneOfItsJoint() {
    fillTanks();
    for (Longitudinal one : topology().longitudinals()) {
      if (one.name().startsWith("upper side")) {
        assertEquals(
            one.point().zM() > 25.1 - 3 ? 4.0 : 3.0, one.corrosion().additionMm(), one.name());
      } else if (one.name().startsWith("hopper")) {
        assertEquals(3.0, one.corrosion().additionMm());
      }
    }
  }

  @Test
  void lightCargoAndAWoodenCeilingSpareTheHold() {
    fillTanks();
    particulars.setBulkNotation(BulkNotation.BC_C);
    assertEquals(4.5, plating(topology(), "hopper").additionMm()); // 2.4 + 1.2
    Drawn.compartment(section, "hold", CompartmentKind.HOLD, 0, 10).setWoodenCeiling(true);
    assertEquals(3.0, plating(topology(), "hopper").additionMm()); // 1.2 + 1.2
  }

  @Test
  void aTypedAdditionOverridesAndAnUnknownCellIsBallastWithAWarning() {
    Drawn.plate(section, "deck").getStrakes().get(0).setCorrosionAdditionMm(1.0);
    Topology ship = topology();
    assertEquals(new Corrosion(1.0, "typed"), plating(ship, "deck"));
    assertEquals(3.0, plating(ship, "girder 1").additionMm());
    assertTrue(
        ship.warnings().get(0).contains("ballast tank in 13 cells without a compartment"),
        ship.warnings().toString());
  }

  @Test
  void aCargoOilTankHasItsOwnValues() {
    Section tank =
        Drawn.half()
            .plate("bottom", 0, 0, 10, 0, 20)
            .plate("side", 10, 0, 10, 20, 20)
            .plate("deck", 10, 20, 0, 20, 20)
            .plate("inner bottom", 0, 2, 10, 2, 20)
            .plate("stringer", 10, 10, 9, 10, 12)
            .plate("face plate", 9, 9.8, 9, 10.2, 20)
            .section();
    untype(tank);
    Drawn.compartment(tank, "cargo", CompartmentKind.CARGO_OIL, 1, 10);
    Drawn.compartment(tank, "ballast", CompartmentKind.BALLAST, 1, 1);
    Topology ship =
        Topology.of(tank, RuleSets.byId("CSR-H").idealisation(section.getShip()).corrosion());
    assertEquals(4.0, plating(ship, "inner bottom").additionMm()); // 2.1 + 1.2
    assertEquals(4.0, plating(ship, "deck").additionMm()); // 1.7 + 1.7
    assertEquals(2.5, plating(ship, "stringer").additionMm()); // 1.0 + 1.0
    assertEquals(3.5, plating(ship, "face plate").additionMm()); // 1.4 + 1.4

    assertTrue(ship.formulas().contains(CsrFormula.CORROSION_CARGO_OIL));
    tank.getCompartments().get(0).setHeated(true);
    Topology heated =
        Topology.of(tank, RuleSets.byId("CSR-H").idealisation(tank.getShip()).corrosion());
    assertEquals(4.5, plating(heated, "inner bottom").additionMm()); // 2.1 + 1.2 + 0.5
    assertTrue(heated.formulas().contains(CsrFormula.CORROSION_HEATED_CARGO));
  }

  private void fillTanks() {
    Drawn.compartment(section, "tunnel", CompartmentKind.VOID, 1, 1);
    Drawn.compartment(section, "fuel", CompartmentKind.FUEL, 4, 1).setHeated(true);
    for (double yM : new double[] {7, 11, 14, 19}) {
      Drawn.compartment(section, "double bottom", CompartmentKind.BALLAST, yM, 1);
    }
    Drawn.compartment(section, "topside", CompartmentKind.BALLAST, 20, 23);
  }

  private Topology topology() {
    return Topology.of(
        section, RuleSets.byId("CSR-BC").idealisation(section.getShip()).corrosion());
  }

  private static Corrosion plating(Topology ship, String name) {
    return ship.segments().stream()
        .filter(segment -> segment.name().equals(name))
        .findFirst()
        .orElseThrow()
        .corrosion();
  }

  private static void untype(Section drawn) {
    for (Plate plate : drawn.getPlates()) {
      plate.getStrakes().forEach(strake -> strake.setCorrosionAdditionMm(null));
      plate.getStiffenerRows().forEach(row -> row.setCorrosionAdditionMm(null));
    }
  }
}
