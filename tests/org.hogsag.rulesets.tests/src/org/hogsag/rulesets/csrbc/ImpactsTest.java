package org.hogsag.rulesets.csrbc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.core.Progress;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.MainDimensions;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

class ImpactsTest {
  @Test
  void slammingAlongTheBottom() {
    MainDimensions ship = new MainDimensions(280, 45, 24, 0.6);
    // c_2 = 0.31, so the plateau runs from 0.81 L to 0.96 L.
    assertEquals(598.6, Impacts.slammingKPa(ship, 0.9 * 280, 8), 0.05);
    assertEquals(598.6 / 2, Impacts.slammingKPa(ship, 0.655 * 280, 8), 0.05);
    assertEquals(598.6 / 2, Impacts.slammingKPa(ship, 280, 8), 0.05);
    assertEquals(0, Impacts.slammingKPa(ship, 0.9 * 280, 20));
    assertEquals(1984, Impacts.slammingKPa(new MainDimensions(150, 24, 13, 0.85), 135, 1), 0.2);
  }

  @Test
  void theFlareFactorWorkedByHand() {
    Hull hull = new Hull(225, 32, 20, 14, 0.8, 15, true, 10, 225, false, OptionalDouble.empty());
    // (3 + 9)^2 (10 + 12) / (42 x 10 x 1.5 x 2) = 2.5143
    assertEquals(0.8 * 2.5143, Impacts.flareFactor(hull, 202.5, 12, 30), 1e-4);
    assertEquals(
        2.5143 * 0.4 / (1.2 - 1.09 * 0.86603), Impacts.flareFactor(hull, 202.5, 12, 60), 1e-3);
    assertEquals(1, Impacts.flareFactor(hull, 202.5, 0, 0));
  }

  @Test
  void slammingIsGivenWhereItIsWorstInTheSectionsHold() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"));
    ship.getParticulars().setForeBallastDraughtM(8.0);
    Section section = ship.getSections().get(0);
    // c_SL is 0.83 here, and reaches 1 at 0.85 L, before the hold ends.
    section.setXM(225.0);
    String warnings =
        Checks.run(section, Checks.Detail.CRITERIA, Progress.NONE).warnings().toString();
    assertTrue(warnings.contains("606.9 kN/m2 at x = 242.25"), warnings);
  }

  @Test
  void aSectionInTheForeBodyIsGivenBothAsRecalled() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"));
    Section section = ship.getSections().get(0);
    assertFalse(
        Checks.atItsPosition(section, Progress.NONE).warnings().toString().contains("slamming"));
    section.setXM(0.92 * 285);
    ship.getParticulars().setForeBallastDraughtM(8.0);
    SectionCheck check = Checks.atItsPosition(section, Progress.NONE);
    // (3.6 - 6.5 (8/285)^0.2) x 1984 x 0.73
    assertTrue(
        check.warnings().toString().contains("flat of bottom is 606.9 kN/m2"),
        check.warnings().toString());
    assertTrue(check.warnings().toString().contains("The bow flare pressure is at most"));
    assertTrue(
        Formula.unconfirmed(check.formulas())
            .containsAll(List.of(CsrBcFormula.SLAMMING_PRESSURE, CsrBcFormula.BOW_FLARE_PRESSURE)));
  }
}
