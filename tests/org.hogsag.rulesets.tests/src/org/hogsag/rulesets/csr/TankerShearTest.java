package org.hogsag.rulesets.csr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

class TankerShearTest {
  private final Ship ship =
      ShipFiles.load(Checkout.file("tests/data/formats/version-1-tanker.hogsag"));

  @Test
  void twoBulkheadsAroundAnEmptyCentreTank() {
    CargoBulkheads two = new CargoBulkheads(2, 1, 1, 1, 3, 27, 22, 0);
    double forceKN = two.ruleBottomForceKN(50, 22);
    double correctionKN = 0.5 * two.correctionFactor(9) * forceKN;
    assertEquals(0.209, two.share(), 1e-9);
    assertEquals(219_003, forceKN, 1);
    assertEquals(9964.7, correctionKN, 0.1);
    assertEquals(4.798, two.deductionMm(correctionKN, 120 / 0.78, 1, 3), 1e-3);
    assertEquals(2.399, two.deductionMm(correctionKN, 120 / 0.78, 1, 16.5), 1e-3);
    assertEquals(0, two.deductionMm(-correctionKN, 120 / 0.78, 1, 3));
  }

  @Test
  void aCentrelineBulkheadIsMeasuredFromTheSection() {
    CargoBulkheads one =
        CargoBulkheads.of(Huls.idealise(ship.getSections().get(0)).topology()).orElseThrow();
    assertEquals(1, one.count());
    assertEquals(2.5, one.footZM(), 1e-9);
    assertEquals(19.8, one.heightM(), 1e-9);
    assertEquals(39, one.breadthM(), 1e-3);
    // Three strakes, less half of 2.5, 2.5 and 4 mm.
    assertEquals((6.93 * 14.75 + 8.51 * 12.75 + 4.36 * 14) / 1000, one.bulkheadM2(), 1e-9);
  }

  @Test
  void theDeductionRaisesTheStressAtTheEndsOfATank() {
    ship.getSections().get(0).getPlates().stream()
        .filter(plate -> "longitudinal bulkhead".equals(plate.getName()))
        .forEach(plate -> plate.getStrakes().get(0).setThicknessMm(11));
    Check worst = shear();
    double deductionMm =
        worst.inputs().stream()
            .filter(each -> each.symbol().equals("t_d"))
            .findFirst()
            .orElseThrow()
            .value();
    assertTrue(deductionMm > 1 && List.of(98.02, 130.34).contains(worst.xM()), worst.toString());
    assertTrue(worst.demand().source().endsWith("(t_n50 - t_d)"));
  }

  @Test
  void withoutItsTanksLengthATankerDoesNotPass() {
    ship.getLoadingConditions().clear();
    ship.getHolds().clear();
    SectionCheck check =
        Checks.run(ship.getSections().get(0), Checks.Detail.CRITERIA, Progress.NONE);
    assertEquals(Verdict.INCOMPLETE, check.verdict());
    assertTrue(check.warnings().toString().contains("give the tank as a hold"));
  }

  private Check shear() {
    return Checks.run(ship.getSections().get(0), Checks.Detail.CRITERIA, Progress.NONE)
        .checks()
        .stream()
        .filter(check -> check.criterion().kind() == Kind.SHEAR)
        .max(Comparator.comparingDouble(Check::utilisation))
        .orElseThrow();
  }
}
