package org.hogsag.analysis.check;

import static org.hogsag.analysis.check.BoxShip.FACTORY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.junit.jupiter.api.Test;

/** Three holds of 20 x 20 m at a draught of 7 m, so alpha = 9.81 x 400 / 4.93 = 795.94. */
class BulkheadShearTest {
  private static final double LOADED_KN = 6228.3;
  private static final double EMPTY_KN = 5710.9;

  /** The force is -10,000 kN at the aft end of each hold and 10,000 kN at its fore end. */
  private static BoxShip loaded(String rules, double... massesT) {
    BoxShip box =
        new BoxShip(rules, ShipType.BULK_CARRIER).limits(LimitCondition.SEAGOING, 500_000, 12_000);
    box.plate("inner bottom", 0, 1.5, 10, 1.5);
    Compartment space = FACTORY.createCompartment();
    space.setName("hold");
    space.setKind(CompartmentKind.HOLD);
    space.setYM(1);
    space.setZM(5);
    box.section().getCompartments().add(space);
    LoadingCondition loading = FACTORY.createLoadingCondition();
    loading.setName("ore");
    loading.setDraughtM(7);
    box.ship().getLoadingConditions().add(loading);
    for (int index = 0; index < massesT.length; index++) {
      Hold hold = FACTORY.createHold();
      hold.setName(String.valueOf(index + 1));
      hold.setAftXM(50 + 20 * index);
      hold.setForeXM(70 + 20 * index);
      box.ship().getHolds().add(hold);
      HoldLoad load = FACTORY.createHoldLoad();
      load.setHold(hold);
      load.setMassT(massesT[index]);
      load.setAftShearKN(-10_000.0);
      load.setForeShearKN(10_000.0);
      loading.getHoldLoads().add(load);
    }
    return box;
  }

  private static void assertCorrected(BoxShip box, double... expectedKN) {
    List<BulkheadShear> shears = box.check().bulkheads();
    assertEquals(expectedKN.length, shears.size());
    for (int index = 0; index < expectedKN.length; index++) {
      assertEquals(
          expectedKN[index], shears.get(index).corrected().value(), 0.1, shears.get(index).place());
    }
  }

  @Test
  void kc353And453EachSideOfAnUnevenBulkheadHasItsOwnCorrection() {
    assertCorrected(
        loaded("CSR-BC", 0, 6000, 6000),
        -10_000,
        10_000 - EMPTY_KN,
        -10_000 + LOADED_KN,
        10_000,
        -10_000,
        10_000);
  }

  @Test
  void kc353FloodWaterAndDoubleBottomContentsCount() {
    BoxShip box = loaded("CSR-BC", 0, 4000);
    HoldLoad load = box.ship().getLoadingConditions().get(0).getHoldLoads().get(1);
    load.setFloodWaterT(1500.0);
    load.setDoubleBottomMassT(500.0);
    assertCorrected(box, -10_000, 10_000 - EMPTY_KN, -10_000 + LOADED_KN, 10_000);
  }

  @Test
  void kc1051HomogeneousLoadingIsNotCorrected() {
    assertCorrected(loaded("CSR-BC", 5000, 6000), -10_000, 10_000, -10_000, 10_000);
  }

  @Test
  void csrHCorrectsEveryInnerBulkheadWithItsSign() {
    BoxShip box = loaded("CSR-H", 0, 6000, 6000);
    assertCorrected(
        box,
        -10_000,
        10_000 + EMPTY_KN,
        -10_000 + LOADED_KN,
        10_000 - LOADED_KN,
        -10_000 + LOADED_KN,
        10_000);
    Check limit =
        BoxShip.find(box.check(), "shear force, loading 'ore' against the limit, positive");
    assertEquals((10_000 + EMPTY_KN) / 12_000, limit.utilisation(), 1e-4);
    assertEquals("fore end of hold 1", limit.place());
    assertEquals(
        List.of(limit),
        box.check().failed().stream()
            .filter(check -> check.criterion().kind() == Kind.SHEAR_LIMIT)
            .toList());
  }

  @Test
  void aForceThatNeitherASectionNorALimitCoversIsNotChecked() {
    BoxShip box = loaded("CSR-BC", 6000, 6000);
    box.ship().getStillWaterLimits().get(0).getStations().get(0).setXM(60);
    assertTrue(
        box.check().notChecked().stream()
            .anyMatch(
                missing ->
                    missing.criterion().condition().equals("loading 'ore' against the limit")
                        && missing.reason().endsWith("do not reach x = 50 m")));
  }

  @Test
  void holdsWithAGapBetweenThemShareNoBulkhead() {
    BoxShip box = loaded("CSR-BC", 0, 6000);
    box.ship().getHolds().get(0).setForeXM(60);
    assertCorrected(box, -10_000, 10_000, -10_000, 10_000);
  }

  @Test
  void kc459TheDirectRouteSetsCorrectedForcesAgainstAnUncorrectedCapacity() {
    SectionCheck result = loaded("CSR-BC", 0, 6000, 6000).check();
    double envelopeMpa = BoxShip.find(result, "shear stress, seagoing, negative").demand().value();
    double loadingMpa =
        BoxShip.find(result, "shear stress, loading 'ore', negative").demand().value();
    assertEquals((10_000 - LOADED_KN + 9166.2) / (12_000 + 9166.2), loadingMpa / envelopeMpa, 1e-4);
  }

  @Test
  void kc453TheSimplifiedRouteRaisesOnlyTheLimitOfTheForcesSign() {
    BoxShip box = loaded("CSR-BC", 0, 6000, 6000);
    SectionCheck result = box.check();
    SimplifiedRoute route = result.simplifiedShear().orElseThrow();
    // z_n = 4.125 m, I = 54.017 m4 and S = 0.8 x 5.875 + 0.04 x 5.875^2.
    double capacityKN = 120 * 54.0167 * 40 / (0.5 * 6.0806);
    BulkheadShear aft = result.bulkheads().get(2);
    GirderLoads loads = GirderLoads.of(box.ship());
    assertEquals(
        -(capacityKN + LOADED_KN - 9166.2), route.permissibleKN(loads, aft, Sense.NEGATIVE), 40);
    assertEquals(capacityKN - 9166.2, route.permissibleKN(loads, aft, Sense.POSITIVE), 40);
  }
}
