package org.hogsag.analysis.holds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.analysis.holds.FloodedBulkhead.Case;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

/** Four holds of 25 m on the reference bulk carrier's section. The odd ones are ore holds. */
class HoldsTest {
  private static final double AREA_M2 = 251.225 + 360 + 253.8;

  private final Ship ship = Drawn.bulkCarrier().getShip();
  private final Particulars particulars = ShipFactory.eINSTANCE.createParticulars();

  HoldsTest() {
    ship.setRuleSet("CSR-BC");
    particulars.setShipType(ShipType.BULK_CARRIER);
    particulars.setBulkNotation(BulkNotation.BC_A);
    particulars.setRuleLengthM(280);
    particulars.setDepthM(24.4);
    particulars.setScantlingDraughtM(18);
    ship.setParticulars(particulars);
    for (int number = 1; number <= 4; number++) {
      Hold hold = ShipFactory.eINSTANCE.createHold();
      hold.setName("" + number);
      hold.setAftXM(250 - 25 * number);
      hold.setForeXM(275 - 25 * number);
      hold.setHomogeneousMassT(20_000.0);
      hold.setEmptyInAlternate(number % 2 == 0);
      hold.setAlternateMassT(number % 2 == 0 ? null : Double.valueOf(36_000));
      ship.getHolds().add(hold);
    }
  }

  @Test
  void volumeAndHeightComeFromTheSectionAndAreCalledAssumed() {
    HoldsResult result = run();
    assertEquals(
        List.of("Holds 2 and 1", "Holds 3 and 2", "Holds 4 and 3"),
        result.adjacent().stream().map(HoldCurves::label).toList());
    double slope = 1.025 * AREA_M2 * 25 / 22.6;
    assertEquals(38_000 - slope * 8, result.single().get(0).limits().seaMaximum().massT(10), 1e-6);
    assertEquals(AREA_M2 * 25, result.single().get(1).limits().seaMaximum().massT(18), 1e-6);
    assertTrue(result.assumptions().get(0).contains("V_H = 21626 m3"));
  }

  @Test
  void kc805TheFloodedMassHasNoExtraTenth() {
    Case ore = named(bulkhead("3", "both"), "alternate, design density");
    // The part-filled heap of 12,000 m3 at 35 degrees, worked by hand.
    double topM =
        2.5 + 6.5 + 12_000 / 1125.0 - 6.5 * 77.3 / 90 + 45 / 16.0 * Math.tan(Math.toRadians(17.5));
    assertEquals(36_000, ore.massT());
    assertEquals(topM, ore.load().cargoZM(), 1e-8);
    assertFalse(ore.load().relieved());
  }

  @Test
  void kc859TheWorstDensityIsFoundAndNeedNotBeTheHeaviest() {
    Case worst = bulkhead("3", "both").governing();
    assertEquals("alternate, worst density", worst.name());
    assertEquals(1.78, worst.load().densityTPerM3());
    // Dense cargo gives less force, but presses harder on the foot.
    assertTrue(bulkhead("3", "both").highestPressureKPa() > worst.load().footPressureKPa());
    assertEquals(0.9 * 24.4, worst.load().floodZM(), 1e-9);
  }

  @Test
  void kc565WaterAloneIsCheckedAndTheForemostBulkheadFloodsHigher() {
    assertEquals(
        1.025 * 9.81 * (24.4 - 2.5),
        named(bulkhead("2", "fore"), "water alone").load().footPressureKPa(),
        1e-9);
    assertEquals(
        1.025 * 9.81 * (21.96 - 2.5),
        named(bulkhead("2", "aft"), "water alone").load().footPressureKPa(),
        1e-9);
  }

  @Test
  void kc741AHoldThatIsNotCylindricalIsFilledToTheDeck() {
    assertEquals(1608, releasedForceKNPerM("9", 27_365), 0.5);
  }

  @Test
  void kc406CementIsAmongTheCargoesTried() {
    assertEquals(1466, releasedForceKNPerM("3", 28_500), 0.5);
  }

  private static double releasedForceKNPerM(String name, double alternateMassT) {
    Ship released =
        ShipFiles.load(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"));
    Hold hold =
        released.getHolds().stream()
            .filter(each -> name.equals(each.getName()))
            .findFirst()
            .orElseThrow();
    hold.setAlternateMassT(alternateMassT);
    return Holds.run(released, List.of(hold), Progress.NONE)
        .bulkheads()
        .get(0)
        .governing()
        .load()
        .forceKNPerM();
  }

  @Test
  void onlyAHoldBeyondRelievesABulkhead() {
    assertFalse(named(bulkhead("4", "aft"), "homogeneous, worst density").load().relieved());
    assertTrue(named(bulkhead("4", "fore"), "homogeneous, worst density").load().relieved());
  }

  @Test
  void aMissingInputIsNamedAndNeverTakenAsZero() {
    ship.getHolds().get(2).setAlternateMassT(null);
    HoldsResult result = run();
    assertEquals(
        List.of("Hold 1", "Hold 2", "Hold 4", "Holds 2 and 1"),
        result.curves().stream().map(HoldCurves::label).toList());
    assertTrue(
        result.notComputed().stream()
            .anyMatch(reason -> reason.contains("hold 3: it has no alternateMassT")));
    assertTrue(result.bulkheads().get(0).forceKN(result.bulkheads().get(0).governing()).isEmpty());
    particulars.setNoMultiport(true);
    assertEquals(List.of(), run().curves());
    particulars.setShipType(ShipType.OIL_TANKER);
    assertThrows(InputException.class, this::run);
  }

  @Test
  void aLoadingConditionOutsideTheCurvesIsReported() {
    LoadingCondition condition = ShipFactory.eINSTANCE.createLoadingCondition();
    condition.setName("part cargo");
    condition.setDraughtM(12);
    HoldLoad load = ShipFactory.eINSTANCE.createHoldLoad();
    load.setHold(ship.getHolds().get(0));
    load.setMassT(35_000);
    condition.getHoldLoads().add(load);
    ship.getLoadingConditions().add(condition);
    assertEquals(
        List.of(
            "Hold 1: loading condition 'part cargo', with 35000 t at a draught of 12.00 m, is outside the mass curves."),
        run().warnings());
    condition.setCondition(LimitCondition.HARBOUR);
    assertEquals(List.of(), run().warnings());
  }

  private HoldsResult run() {
    return Holds.run(ship, Progress.NONE);
  }

  private FloodedBulkhead bulkhead(String hold, String end) {
    return run().bulkheads().stream()
        .filter(each -> each.hold().equals(hold) && each.end().equals(end))
        .findFirst()
        .orElseThrow();
  }

  private static Case named(FloodedBulkhead bulkhead, String name) {
    return bulkhead.cases().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
