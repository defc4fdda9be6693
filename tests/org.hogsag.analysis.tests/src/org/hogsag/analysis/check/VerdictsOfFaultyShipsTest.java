package org.hogsag.analysis.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

/** Variants of the released bulk carrier that release 1.0 let through. */
class VerdictsOfFaultyShipsTest {
  private static Ship released() {
    return ShipFiles.load(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"));
  }

  private static ShipCheck check(Ship ship) {
    return Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE);
  }

  private static ShipCheck check(String name) {
    return check(ShipFiles.load(Checkout.file("tests/data/verdicts/" + name + ".hogsag")));
  }

  private static Check assertFails(ShipCheck result, Kind kind, double utilisation) {
    assertEquals(Verdict.FAIL, result.verdict());
    Check worst = result.failed().get(0);
    assertEquals(kind, worst.criterion().kind());
    assertEquals(utilisation, worst.utilisation(), 1e-3);
    return worst;
  }

  private static void assertLacks(ShipCheck result, String words) {
    assertEquals(Verdict.INCOMPLETE, result.verdict());
    assertTrue(
        result.notChecked().stream().anyMatch(each -> each.reason().contains(words)),
        result.notChecked().toString());
  }

  private static String unsafe(ShipCheck result, String id) {
    assertNotEquals(Verdict.PASS, result.verdict());
    return result.findings().stream()
        .filter(each -> each.id().equals(id) && each.lowersVerdict())
        .findFirst()
        .orElseThrow()
        .sentence();
  }

  @Test
  void aSectionIsCheckedInEveryHoldThatNamesIt() {
    ShipCheck result = check("01a-named-holds-pass");
    Check worst = result.failed().get(0);
    assertEquals(Kind.SHEAR, worst.criterion().kind());
    assertEquals(1.117, worst.utilisation(), 1e-3);
    assertEquals(List.of(new Coverage("midship", new Stretch(40, 272.2))), result.coverage());
    assertFails(check("01b-same-section-in-hold-3-fails"), Kind.SHEAR, 1.117);
  }

  @Test
  void theVerdictSaysWhatItCoversAndWhereTheSectionWouldNotDo() {
    ShipCheck result = check(released());
    assertEquals(List.of(new Coverage("midship", new Stretch(117.4, 143.2))), result.coverage());
    assertEquals(List.of("1", "2", "3", "4", "5", "7", "8", "9"), result.holdsWithoutSection());
    assertLacks(result, "would be at 1.002");
  }

  @Test
  void thereIsNoPassWithoutASectionAmidships() {
    assertLacks(check("02a-no-midship-section-pass"), "no section lies within 0.4 L amidships");
    assertEquals(6, check("02b-same-amidships-fails").failed().size());
  }

  @Test
  void thereIsNoPassWithoutASectionInAnEmptyHold() {
    assertLacks(check("08-section-in-ore-hold-passes"), "no section lies in a hold that is empty");
    assertFails(check("04a-rule-corrosion-fails"), Kind.ULTIMATE, 1.024);
  }

  @Test
  void aFloodedConditionIsCheckedWithoutFloodedLimits() {
    ShipCheck result = check("03-flooded-condition-ignored");
    assertEquals(Verdict.FAIL, result.verdict());
    assertTrue(result.failed().get(0).criterion().condition().contains("'Hold 5 flooded'"));
    assertTrue(
        result.notChecked().stream()
            .anyMatch(each -> each.reason().contains("no flooded still-water limits")));
  }

  @Test
  void corrosionTypedBelowTheRuleIsNoPass() {
    String finding = unsafe(check("04b-typed-2mm-corrosion-passes"), "corrosion-below-rule");
    assertTrue(finding.contains("'inner bottom' (2 mm for 5.5)"), finding);
  }

  @Test
  void anOverloadedHoldFails() {
    Check worst = assertFails(check("06-hold-overloaded"), Kind.HOLD_MASS, 60_000.0 / 40_540);
    assertEquals("hold 5", worst.place());
  }

  @Test
  void aConditionAboveTheMomentLimitFails() {
    assertFails(check("07-moment-above-limit-passes"), Kind.MOMENT_LIMIT, 5_000.0 / 4_290);
  }

  @Test
  void aHullWithoutOneOfItsShellPlatesIsOpen() {
    for (String file : List.of("bulk-carrier:bilge", "tanker:bilge", "tanker:deck")) {
      for (boolean compartments : new boolean[] {true, false}) {
        String[] names = file.split(":");
        Ship ship =
            ShipFiles.load(Checkout.file("tests/data/formats/version-1-" + names[0] + ".hogsag"));
        ship.setRuleSet("CSR-OT");
        Section section = ship.getSections().get(0);
        assertTrue(section.getPlates().removeIf(plate -> names[1].equals(plate.getName())));
        if (!compartments) {
          section.getCompartments().removeIf(space -> space.getKind() == CompartmentKind.BALLAST);
        }
        assertTrue(unsafe(check(ship), "open-hull").contains("The hull is open"), file);
      }
    }
  }
}
