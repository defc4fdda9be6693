package org.hogsag.analysis.check;

import static org.hogsag.analysis.check.BoxShip.FACTORY;
import static org.hogsag.analysis.check.BoxShip.find;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.analysis.check.Checks.Detail;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.Grades;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Sense;
import org.junit.jupiter.api.Test;

class ChecksTest {
  private static final double HOGGING_WAVE_KNM = 707_692;
  private static final double SAGGING_WAVE_KNM = 769_615;
  private static final double WAVE_SHEAR_KN = 8_473.7;
  private static final double PLASTIC_KNM = 2_350_000;
  private static final double KNM_PER_MPA = 9_333.33;

  /** 1000 S / (2 I t), with S = 5 m3. */
  private static final double MPA_PER_KN = 1.33929e-3;

  private static BoxShip bulkCarrier() {
    return new BoxShip("CSR-H", ShipType.BULK_CARRIER)
        .limits(LimitCondition.SEAGOING, 500_000, 20_000);
  }

  private static void assertNear(double expected, double actual) {
    assertEquals(expected, actual, 2e-4 * Math.abs(expected));
  }

  @Test
  void ultimateStrengthWithItsFactors() {
    SectionCheck result = bulkCarrier().limits(LimitCondition.FLOODED, 600_000, 25_000).check();
    Check hogging = find(result, "ultimate strength, seagoing, hogging");
    assertNear(500_000 + 1.2 * 1.05 * HOGGING_WAVE_KNM, hogging.demand().value());
    assertEquals(PLASTIC_KNM / 1.21, hogging.capacity().value(), 0.003 * PLASTIC_KNM);
    Check flooded = find(result, "ultimate strength, flooded, sagging");
    assertNear(600_000 + 1.2 * 0.8 * SAGGING_WAVE_KNM, flooded.demand().value());
    assertEquals(PLASTIC_KNM / 1.1, flooded.capacity().value(), 0.003 * PLASTIC_KNM);
  }

  @Test
  void groundingLeavesAPlasticMomentWorkedByHand() {
    // 12 m of bottom go, and at the worst position 1 m of side too. The rest is halved at z = 8.25
    // m:
    // 235e3 (0.8 x 1.75 + 0.32 x 8.25 + 0.02 (2 x 1.75^2 + 8.25^2 + 7.25^2)). Centred, it is
    // 1,616,800.
    Check grounding = find(bulkCarrier().check(), "residual strength, grounding, sagging");
    assertNear(1.1 * 500_000 + 0.67 * SAGGING_WAVE_KNM, grounding.demand().value());
    assertEquals(1_545_138, grounding.capacity().value(), 5_000);
  }

  @Test
  void collisionIsDividedByTheNeutralAxisFactor() {
    // 1.25 m of deck and 7.5 m of side go; the rest is halved at z = 3.125 m.
    double axisM = 3.125;
    double modulusM3 =
        0.75 * (10 - axisM)
            + 0.8 * axisM
            + 0.02 * (axisM * axisM + (10 - axisM) * (10 - axisM))
            + 0.1 * (axisM - 1.25);
    Check collision = find(bulkCarrier().check(), "residual strength, collision, port, hogging");
    assertEquals(235e3 * modulusM3 / 1.1, collision.capacity().value(), 6_000);
  }

  @Test
  void bendingStressAtSeaAndWithoutWavesInHarbour() {
    SectionCheck result = bulkCarrier().limits(LimitCondition.HARBOUR, 700_000, 30_000).check();
    Check sea = find(result, "bending stress, seagoing, sagging");
    assertNear((500_000 + 1.05 * SAGGING_WAVE_KNM) / KNM_PER_MPA, sea.demand().value());
    assertNear(190, sea.capacity().value());
    assertNear(
        700_000 / KNM_PER_MPA / 143,
        find(result, "bending stress, harbour, hogging").utilisation());
  }

  @Test
  void weakSteelNearTheDeckGovernsBending() {
    BoxShip box = bulkCarrier();
    box.strake(0).setMaterial(Grades.material(box.ship(), 355));
    box.strake(2).setMaterial(Grades.material(box.ship(), 355));
    Check check = find(box.check(), "bending stress, seagoing, hogging");
    assertNear(190, check.capacity().value());
    assertTrue(check.place().startsWith("side"), check.place());
  }

  @Test
  void aCoamingHasTheRulesLever() {
    BoxShip box = bulkCarrier();
    box.plate("coaming", 4, 10, 4, 12);
    double axisM = (2.4 * 5 + 0.16 * 11) / 2.56;
    double inertiaM4 =
        46.6667 + 2.4 * Math.pow(axisM - 5, 2) + 0.08 * 8 / 12 + 0.16 * Math.pow(11 - axisM, 2);
    assertNear(
        inertiaM4 / ((12 - axisM) * (0.9 + 0.2 * 4 / 20)),
        find(box.check(), "section modulus, minimum, deck").capacity().value());
  }

  @Test
  void minimumModulusAndInertiaApplyAmidshipsOnly() {
    BoxShip box = bulkCarrier();
    assertNear(
        6.28543 / 9.33333, find(box.check(), "section modulus, minimum, bottom").utilisation());
    assertNear(
        30.1700 / 46.6667, find(box.check(), "moment of inertia, minimum, vertical").utilisation());
    box.section().setXM(40.0);
    assertTrue(
        box.check().checks().stream().noneMatch(check -> check.criterion().kind() == Kind.MODULUS));
    assertTrue(box.check().notRequired().get(0).contains("0.4 L"));
  }

  @Test
  void kc685ShearForcesCombineWithOneSign() {
    SectionCheck result = bulkCarrier().check();
    for (String direction : List.of("positive", "negative")) {
      assertNear(
          (20_000 + 1.05 * WAVE_SHEAR_KN) * MPA_PER_KN,
          find(result, "shear stress, seagoing, " + direction).demand().value());
    }
  }

  @Test
  void kc788PermissibleValuesAreGivenEvenWithoutLimits() {
    List<Permissible> flooded =
        bulkCarrier().check().permissible().stream()
            .filter(
                value -> value.condition() == Condition.FLOODED && value.sense() == Sense.NEGATIVE)
            .toList();
    assertNear(
        -(190 * KNM_PER_MPA - 0.8 * SAGGING_WAVE_KNM), flooded.get(0).allowed().orElseThrow());
    assertEquals(Kind.BENDING, flooded.get(0).limitedBy());
    assertNear(-(120 / MPA_PER_KN - 0.8 * WAVE_SHEAR_KN), flooded.get(1).allowed().orElseThrow());
  }

  @Test
  void missingLimitsAreNotCheckedAndNeverAPass() {
    BoxShip box = bulkCarrier().byTheRules().limits(LimitCondition.HARBOUR, 700_000, 30_000);
    box.ship().getParticulars().setBulkNotation(BulkNotation.BC_B);
    SectionCheck result = box.check();
    assertEquals(Verdict.INCOMPLETE, result.verdict());
    assertEquals(6, result.notChecked().size());
    assertTrue(
        result.notChecked().stream()
            .allMatch(each -> each.reason().contains("no flooded still-water limits")));
    assertTrue(
        result.checks().stream()
            .noneMatch(check -> check.criterion().condition().equals("flooded")));
    assertEquals(
        Verdict.PASS, box.limits(LimitCondition.FLOODED, 600_000, 25_000).check().verdict());
  }

  @Test
  void aDefaultIsLabelled() {
    assertTrue(
        find(new BoxShip("CSR-H", ShipType.OIL_TANKER).check(), "bending stress, seagoing, hogging")
            .usesDefault());
    assertFalse(find(bulkCarrier().check(), "bending stress, seagoing, hogging").usesDefault());
  }

  @Test
  void theDoubleBottomFactorFollowsTheHold() {
    BoxShip box = bulkCarrier();
    box.ship().getParticulars().setBulkNotation(BulkNotation.BC_A);
    String label = "ultimate strength, seagoing, hogging";
    double unknownKNm = find(box.check(), label).capacity().value();
    Hold hold = FACTORY.createHold();
    hold.setName("2");
    hold.setAftXM(90);
    hold.setForeXM(110);
    hold.setEmptyInAlternate(true);
    box.ship().getHolds().add(hold);
    assertNear(1.25 / 1.1, find(box.check(), label).capacity().value() / unknownKNm);
    assertTrue(
        Checks.run(box.ship(), Detail.CRITERIA, Progress.NONE)
            .notChecked()
            .get(0)
            .reason()
            .startsWith("no section lies in a hold that is empty"));
    hold.setAftXM(70);
    assertNear(unknownKNm, find(box.check(), label).capacity().value());
  }

  @Test
  void singleStepReducesTheDeckToItsBucklingStress() {
    BoxShip box = new BoxShip("CSR-OT", ShipType.OIL_TANKER);
    Plate deck = box.section().getPlates().get(2);
    deck.setMeshingOverride(MeshingOverride.NONE);
    box.strake(2).setThicknessMm(16);
    box.strake(2).setMaterial(Grades.material(box.ship(), 315));
    StiffenerRow row = FACTORY.createStiffenerRow();
    row.setProfile(Profile.parse("T 350x12+150x18"));
    row.setCorrosionAdditionMm(0.0);
    row.setSide(Side.LEFT);
    for (int index = 1; index <= 12; index++) {
      row.getPositionsM().add(0.8 * index);
    }
    deck.getStiffenerRows().add(row);
    // 24 panels of 197 cm2 at z = 9.9107 m keep 267.70/315 of their area, which leaves
    // z_red = 4.0257 m and I_red = 34.773 m4.
    assertEquals(
        -1000 * 315 * 34.773 / (10 - 4.0257),
        box.check().singleStep().orElseThrow().saggingMomentKNm(),
        3_000);
    assertTrue(bulkCarrier().check().singleStep().isEmpty());
  }

  @Test
  void doubtfulInputIsNamed() {
    BoxShip box =
        new BoxShip("CSR-BC", ShipType.BULK_CARRIER)
            .limits(LimitCondition.SEAGOING, 50_000, 20_000);
    assertTrue(FalsePassesTest.forbidsAPass(box, "Are they in kNm?"));
    BoxShip single = bulkCarrier();
    assertTrue(FalsePassesTest.forbidsAPass(single, "no notation"));
    single.ship().getParticulars().setDoubleSide(true);
    assertTrue(single.check().warnings().toString().contains("shows no inner side"));
    single.plate("inner side", 8, 0, 8, 10);
    assertFalse(single.check().warnings().toString().contains("shows no inner side"));
  }

  @Test
  void aSectionOutsideTheRuleLengthIsRefused() {
    BoxShip box = bulkCarrier();
    box.section().setXM(170.0);
    assertThrows(InputException.class, box::check);
  }
}
