package org.hogsag.rulesets.ur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.model.ship.Section;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

/** Boxes whose inertia has a closed form, amidships. */
class UnifiedChecksTest {
  @Test
  void aContainerShipTakesHalfOfItsOwnCorrosionAndHasAStiffnessCriterion() {
    SectionCheck check = BoxShips.check(BoxShips.containerShip(BoxShips.box(48, 25, 60)));
    // Sea and dry space: 1.0 + 0.5 + 0.5 mm.
    double inertiaM4 = 0.059 * (2 * 48 * 12.5 * 12.5 + 2 * 25 * 25 * 25 / 12.0);
    expect(check, "moment of inertia, seagoing, hogging", 553.00, inertiaM4);
    expect(check, "bending stress, seagoing, hogging", 11_892.555 * 12.5 / inertiaM4, 243.0);
    expect(check, "bending stress, seagoing, sagging", 9558.919 * 12.5 / inertiaM4, 243.0);
    double flowPerM = 0.059 * (24 * 12.5 + 12.5 * 12.5 / 2) / inertiaM4;
    expect(check, "shear stress, seagoing, positive", (60_000 + 57_989) * flowPerM / 59, 153.9);
    expect(
        check,
        "ultimate strength, seagoing, hogging",
        6e6 + 1.2 * 5_892_555,
        check.huls().hogging().ultimateMomentKNm() / (1.05 * 1.15));
    expect(
        check,
        "ultimate strength, seagoing, sagging",
        1.2 * 9_558_919,
        -check.huls().sagging().ultimateMomentKNm() / 1.05);
    assertEquals(8, check.checks().size());
  }

  @Test
  void aCoamingIsCheckedAtItsTrueHeightWithItsOwnSteel() {
    Map.of(235.0, 189.5, 355.0, 263.2, 390.0, 278.7, 460.0, 235 / 1.24 / 0.62)
        .forEach(
            (yieldMpa, limitMpa) -> {
              Drawn drawn = BoxShips.box(48, 25, 60).plate("coaming", 20, 25, 20, 33, 60);
              drawn.plate("coaming").getStrakes().get(0).setMaterial(drawn.steel(yieldMpa));
              SectionCheck check = BoxShips.check(BoxShips.containerShip(drawn));
              SectionProperties section = check.huls().idealisation().properties();
              expect(
                  check,
                  "bending stress, seagoing, hogging",
                  11_892.555 * (33 - section.neutralAxisZM()) / section.inertiaM4(),
                  limitMpa);
            });
  }

  @Test
  void withoutLimitsNothingStandsInForThem() {
    for (Section section :
        List.of(
            BoxShips.containerShip(BoxShips.box(48, 25, 60)),
            BoxShips.otherShip(BoxShips.box(30, 16, 30)))) {
      section.getShip().getStillWaterLimits().clear();
      SectionCheck check = BoxShips.check(section);
      assertEquals(Verdict.INCOMPLETE, check.verdict());
      assertTrue(
          check.checks().stream().noneMatch(each -> each.criterion().kind() == Kind.BENDING));
    }
  }

  @Test
  void aBowWhoseAreasAreSwappedDoesNotPass() {
    Section section = BoxShips.containerShip(BoxShips.box(48, 25, 60));
    assertFalse(BoxShips.check(section).findings().stream().anyMatch(Finding::lowersVerdict));
    section.getShip().getParticulars().setBowDeckAreaM2(1000.0);
    section.getShip().getParticulars().setBowWaterplaneAreaM2(2000.0);
    assertTrue(BoxShips.check(section).findings().stream().anyMatch(Finding::lowersVerdict));
  }

  @Test
  void anotherShipIsCheckedOnGrossScantlings() {
    SectionCheck check = BoxShips.check(BoxShips.otherShip(BoxShips.box(30, 16, 30)));
    double inertiaM4 = 0.03 * (2 * 30 * 8 * 8 + 2 * 16 * 16 * 16 / 12.0);
    expect(
        check, "bending stress, seagoing, hogging", (1000 + 1394.033) * 8 / inertiaM4, 175 / 0.78);
    expect(
        check, "bending stress, seagoing, sagging", (800 + 1513.260) * 8 / inertiaM4, 175 / 0.78);
    double flowPerM = 0.03 * (15 * 8 + 8 * 8 / 2.0) / inertiaM4;
    expect(
        check,
        "shear stress, seagoing, negative",
        (25_000 + 0.7 * 22_928) * flowPerM / 30,
        110 / 0.78);
    expect(check, "section modulus, minimum, deck", 0.78 * 13.757, inertiaM4 / 8);
    expect(check, "moment of inertia, minimum, vertical", 74.287, inertiaM4);
    assertTrue(check.checks().stream().noneMatch(each -> each.criterion().kind() == Kind.ULTIMATE));
  }

  private static void expect(SectionCheck section, String label, double demand, double capacity) {
    Check check =
        section.checks().stream()
            .filter(each -> each.criterion().label().equals(label))
            .findFirst()
            .orElseThrow();
    assertEquals(demand, check.demand().value(), 3e-4 * demand, label);
    assertEquals(capacity, check.capacity().value(), 3e-4 * capacity, label);
  }
}
