package org.hogsag.rulesets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hogsag.core.InputException;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.rules.Condition;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;
import org.hogsag.rules.StillWater.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StillWaterTest {
  private static StillWater moment(Ship ship, Condition condition, double xM, Sense sense) {
    return GirderLoads.of(ship).stillWaterMoment(condition, xM, sense).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "CSR-H, SEAGOING, 140, 3894562, -3012747",
    "CSR-H, SEAGOING, 28, 584184, -451912",
    "CSR-H, HARBOUR, 140, 4868202, -3765934",
    "CSR-OT, SEAGOING, 84, 3894562, -3022658"
  })
  void theMinimumIsALabelledDefault(
      String rules, Condition condition, double xM, double hoggingKNm, double saggingKNm) {
    StillWater hogging = moment(Capesize.under(rules), condition, xM, Sense.HOGGING);
    assertEquals(hoggingKNm, hogging.value(), 1);
    assertEquals(
        saggingKNm, moment(Capesize.under(rules), condition, xM, Sense.SAGGING).value(), 1);
    assertTrue(hogging.isDefault() && hogging.figure().source().startsWith("default"));
  }

  @Test
  void kc119And673PreliminaryMomentUsesTheWholeWaveMoment() {
    Ship ship = Capesize.under("CSR-BC");
    assertEquals(4127746, moment(ship, Condition.SEAGOING, 140, Sense.HOGGING).value(), 1);
    assertEquals(-3789252, moment(ship, Condition.SEAGOING, 140, Sense.SAGGING).value(), 1);
  }

  @Test
  void kc283PreliminaryMomentIsAFifthAtTheEndsAndNoMinimum() {
    Ship ship = Capesize.under("CSR-BC");
    assertEquals(825549, moment(ship, Condition.SEAGOING, 0, Sense.HOGGING).value(), 1);
    Capesize.limit(ship, LimitCondition.SEAGOING, 140, 1e6, 1e4);
    assertEquals(1e6, moment(ship, Condition.SEAGOING, 140, Sense.HOGGING).value());
  }

  @Test
  void csrHRaisesALowLimitToItsMinimum() {
    Ship ship = Capesize.under("CSR-H");
    Capesize.limit(ship, LimitCondition.SEAGOING, 140, 1e6, 1e4);
    StillWater raised = moment(ship, Condition.SEAGOING, 140, Sense.HOGGING);
    assertEquals(3894562, raised.value(), 1);
    assertEquals(Origin.RULE_MINIMUM, raised.origin());
  }

  @Test
  void harbourIsNeverBelowSeagoing() {
    Ship ship = Capesize.under("CSR-H");
    Capesize.limit(ship, LimitCondition.SEAGOING, 140, 6e6, 1e4);
    assertEquals(6e6, moment(ship, Condition.HARBOUR, 140, Sense.HOGGING).value());
  }

  @Test
  void csrBcHarbourGainsWhatTheWaveLoses() {
    Ship ship = Capesize.under("CSR-BC");
    Capesize.limit(ship, LimitCondition.SEAGOING, 140, 4e6, 5e4);
    assertEquals(-4e6 - 3847549, moment(ship, Condition.HARBOUR, 140, Sense.SAGGING).value(), 1);
    assertEquals(
        5e4 + 26233,
        GirderLoads.of(ship)
            .stillWaterShear(Condition.HARBOUR, 140, Sense.POSITIVE)
            .orElseThrow()
            .value(),
        1);
  }

  @Test
  void limitsAreInterpolatedInAnyOrderAndNeverExtrapolated() {
    Ship ship = Capesize.under("CSR-H");
    Capesize.limit(ship, LimitCondition.FLOODED, 200, 4e6, 8e4);
    Capesize.limit(ship, LimitCondition.FLOODED, 150, 1, 7e4).setSaggingKNm(null);
    Capesize.limit(ship, LimitCondition.FLOODED, 100, 6e6, 4e4);
    GirderLoads loads = GirderLoads.of(ship);
    assertEquals(-5.5e6, moment(ship, Condition.FLOODED, 125, Sense.SAGGING).value(), 1e-6);
    assertEquals(
        -5.5e4,
        loads.stillWaterShear(Condition.FLOODED, 125, Sense.NEGATIVE).orElseThrow().value(),
        1e-6);
    assertTrue(loads.stillWaterMoment(Condition.FLOODED, 201, Sense.HOGGING).isEmpty());
    assertTrue(
        loads
            .whyNoMoment(Condition.FLOODED, 201, Sense.HOGGING)
            .contains("do not reach x = 201 m"));
  }

  @Test
  void floodedMomentsAndShearForcesHaveNoDefault() {
    GirderLoads loads = GirderLoads.of(Capesize.under("CSR-H"));
    assertTrue(loads.stillWaterMoment(Condition.FLOODED, 140, Sense.HOGGING).isEmpty());
    assertTrue(loads.stillWaterShear(Condition.SEAGOING, 140, Sense.POSITIVE).isEmpty());
  }

  @Test
  void aLoadingConditionRaisesTheLimitAndGivesTheHomogeneousCase() {
    Ship ship = Capesize.under("CSR-OT");
    LoadingCondition loading = ShipFactory.eINSTANCE.createLoadingCondition();
    loading.setName("Full");
    loading.setKind(LoadingKind.HOMOGENEOUS);
    loading.setDraughtM(18);
    loading.setStillWaterMomentKNm(-3.5e6);
    ship.getLoadingConditions().add(loading);
    assertEquals(-3.5e6, moment(ship, Condition.HOMOGENEOUS_FULL_LOAD, 140, Sense.SAGGING).value());
    assertEquals(-3.5e6, moment(ship, Condition.SEAGOING, 140, Sense.SAGGING).value());
    assertEquals(3894562, moment(ship, Condition.SEAGOING, 140, Sense.HOGGING).value(), 1);
  }

  @Test
  void aPositiveSaggingLimitIsRefused() {
    Ship ship = Capesize.under("CSR-BC");
    Capesize.limit(ship, LimitCondition.SEAGOING, 140, 4e6, 5e4).setSaggingKNm(4e6);
    assertThrows(InputException.class, () -> moment(ship, Condition.SEAGOING, 140, Sense.SAGGING));
  }
}
