package org.hogsag.rulesets.ur;

import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.balance.BalanceResult;
import org.hogsag.analysis.balance.Balances;
import org.hogsag.analysis.balance.DesignConditions;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.Permissible;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.Progress;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.Mark;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.Sense;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

/** Boxes with longitudinals 0.8 m apart on a span of 4 m. */
class UnifiedBucklingTest {
  @Test
  void aContainerShipsBottomBucklesOnItsFullyCorrodedThickness() {
    // 18 mm less 1.0 + 0.5 + 0.5 is the plate whose C_x is 0.90150; its tees lose 1.5 mm.
    SectionCheck check = all(BoxShips.containerShip(stiffened(48, 25, 18, "T 350x13.5+150x19.5")));
    SectionProperties section = check.huls().idealisation().properties();
    double stressMpa = 11_892.555 * section.neutralAxisZM() / section.inertiaM4();
    Check plate = buckling(check, "bottom");
    assertEquals(16, input(plate, "t"), 1e-9);
    assertEquals(0.90150, input(plate, "C"), 1e-5);
    assertEquals(stressMpa, input(plate, "sigma"), 0.01);
    double p = 1.6913;
    double expected =
        Math.pow(
                Math.pow(stressMpa / 0.9015, p) + Math.pow(input(plate, "tau") * Math.sqrt(3), p),
                1 / p)
            / 315;
    assertEquals(expected, plate.utilisation(), 1e-3);
    assertEquals(Verdict.FAIL, check.verdict());
  }

  @Test
  void aLongitudinalTakesTheSeaOrItsFullTank() {
    Drawn drawn = stiffened(48, 25, 60, "T 350x13.5+150x19.5");
    Section section = BoxShips.containerShip(drawn);
    Check dry = buckling(all(section), "bottom longitudinals");
    section.getCompartments().get(0).setKind(CompartmentKind.BALLAST);
    Check full = buckling(all(section), "bottom longitudinals");
    assertTrue(List.of(0.0, 1.025 * 9.81 * 14.5).contains(input(dry, "P")));
    assertEquals(-1.025 * 9.81 * 25, input(full, "P"), 1e-9);
    assertTrue(full.utilisation() > 1.3 * dry.utilisation());
  }

  @Test
  void anotherShipsMembersHaveTheCriticalStressesOfUrS11() {
    // Dry, so nothing is deducted.
    SectionCheck check = all(BoxShips.otherShip(stiffened(30, 16, 16, "T 350x12+150x18")));
    SectionProperties section = check.huls().idealisation().properties();
    double stressMpa = (1000 + 1394.033) * section.neutralAxisZM() / section.inertiaM4();
    assertEquals(231.38, buckling(check, "bottom").capacity().value(), 0.01);
    assertEquals(stressMpa, buckling(check, "bottom").demand().value(), 0.01);
    Check bar = buckling(check, "bottom longitudinals");
    assertEquals(1.1 * stressMpa, bar.demand().value(), 0.01);
    assertTrue(bar.capacity().source().contains("torsion"));
  }

  @Test
  void aWideThinFlangeFailsUrS11() {
    SectionCheck check = all(BoxShips.otherShip(stiffened(30, 16, 30, "T 350x12+320x10")));
    Check flange =
        check.all().stream()
            .filter(each -> each.criterion().kind() == Kind.SLENDERNESS)
            .findFirst()
            .orElseThrow();
    assertEquals(16.0 / 15, flange.utilisation(), 1e-12);
  }

  @Test
  void bucklingLowersThePermissibleMoment() {
    SectionCheck check = all(BoxShips.otherShip(stiffened(30, 16, 14, "T 350x12+150x18")));
    Permissible hogging =
        check.permissible().stream()
            .filter(each -> !each.shear() && each.sense() == Sense.HOGGING)
            .findFirst()
            .orElseThrow();
    SectionProperties section = check.huls().idealisation().properties();
    double elasticMpa = 3.6 * 206_000 * Math.pow(14.0 / 800, 2);
    double criticalKNm =
        1000 * 315 * (1 - 315 / (4 * elasticMpa)) * section.inertiaM4() / section.neutralAxisZM();
    assertEquals(criticalKNm - 1_394_033, hogging.magnitude(), 1000);
  }

  @Test
  void theExampleContainerShipPassesOnNoRecalledFormula() {
    Ship ship = ShipFiles.load(Checkout.file("examples/container-ship.hogsag"));
    ShipCheck check = Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE);
    assertEquals(Verdict.PASS, check.verdict());
    assertEquals(0.95, check.governing().orElseThrow().utilisation(), 0.05);
    assertEquals(
        List.of(),
        Formula.unconfirmed(check.formulas()).stream()
            .filter(each -> each.mark() != Mark.OWN)
            .toList());
    BalanceResult balance = Balances.run(ship, each -> true, false);
    assertEquals(Verdict.PASS, balance.verdict());
    assertEquals(4, balance.conditions().size());
    Balances.proposeLimits(ship, false, Balances.USUAL_MARGIN_PERCENT);
    assertTrue(
        EcoreUtil.equals(
            List.<EObject>copyOf(balance.limits()),
            List.<EObject>copyOf(ship.getStillWaterLimits())),
        "its limits are the proposed ones");
    assertRefused(() -> DesignConditions.addTo(ship), "container ship");
  }

  private static Drawn stiffened(
      double breadthM, double depthM, double thicknessMm, String profile) {
    Drawn drawn = BoxShips.box(breadthM, depthM, thicknessMm);
    Map<String, Double> lengthsM =
        Map.of("bottom", breadthM / 2, "side", depthM, "deck", breadthM / 2);
    lengthsM.forEach(
        (name, lengthM) -> {
          drawn.plate(name).setSpanM(4);
          drawn
              .row(
                  name,
                  profile,
                  DoubleStream.iterate(0.4, atM -> atM < lengthM - 0.1, atM -> atM + 0.8).toArray())
              .setName(name + " longitudinals");
        });
    return drawn;
  }

  private static SectionCheck all(Section section) {
    section.getShip().setCheckScope(CheckScope.ALL);
    return Checks.run(section, Checks.Detail.CRITERIA, Progress.NONE);
  }

  private static Check buckling(SectionCheck check, String member) {
    return check.all().stream()
        .filter(
            each ->
                each.criterion().kind() == Kind.BUCKLING
                    && each.criterion().direction().equals(member))
        .findFirst()
        .orElseThrow();
  }

  private static double input(Check check, String symbol) {
    return check.inputs().stream()
        .filter(each -> each.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .value();
  }
}
