package org.hogsag.rulesets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Loading;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWaterCurve;
import org.junit.jupiter.api.Test;

/** The Capesize has L = 280 m. */
class LoadingManualTest {
  private final Ship ship = ship();
  private final LoadingCondition typed = ship.getLoadingConditions().get(0);

  /** Limits of 4e6 kNm amidships and 1e6 at the ends, and one condition with 3e6. */
  private static Ship ship() {
    Ship ship = ShipFactory.eINSTANCE.createShip();
    ship.setRuleSet("CSR-BC");
    Particulars particulars = ShipFactory.eINSTANCE.createParticulars();
    particulars.setRuleLengthM(280);
    particulars.setBreadthM(45);
    particulars.setDepthM(24);
    particulars.setBlockCoefficient(0.85);
    ship.setParticulars(particulars);
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    for (double[] row : new double[][] {{0, 1e6}, {80, 4e6}, {200, 4e6}, {280, 1e6}}) {
      LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
      station.setXM(row[0]);
      station.setHoggingKNm(row[1]);
      limits.getStations().add(station);
    }
    ship.getStillWaterLimits().add(limits);
    Hold hold = ShipFactory.eINSTANCE.createHold();
    hold.setAftXM(100);
    hold.setForeXM(125);
    ship.getHolds().add(hold);
    HoldLoad load = ShipFactory.eINSTANCE.createHoldLoad();
    load.setHold(hold);
    load.setAftShearKN(9e4);
    LoadingCondition condition = ShipFactory.eINSTANCE.createLoadingCondition();
    condition.setName("Ballast");
    condition.setDraughtM(8);
    condition.setStillWaterMomentKNm(3e6);
    condition.getHoldLoads().add(load);
    ship.getLoadingConditions().add(condition);
    return ship;
  }

  @Test
  void aMidshipMomentTapersAsTheLimitsDo() {
    GirderLoads loads = GirderLoads.of(ship);
    Loading ballast = loads.manual().conditions().get(0);
    assertEquals(3e6, loads.momentOf(ballast, 190).orElseThrow().value());
    Figure fore = loads.momentOf(ballast, 240).orElseThrow();
    assertEquals(3e6 * 2.5 / 4, fore.value(), 1e-6);
    assertTrue(fore.formulas().contains(GirderFormula.TAPERED_CONDITION_MOMENT));
    assertTrue(ballast.momentKNm(240).isEmpty());
  }

  @Test
  void aCurveGivesWhatIsNotTypedAndRaisesThePermissibleMoment() {
    StillWaterCurve curve =
        new StillWaterCurve() {
          @Override
          public double momentKNm(double xM) {
            return 2.9e6;
          }

          @Override
          public double shearKN(double xM) {
            return -7e4;
          }
        };
    GirderLoads plain = GirderLoads.of(ship);
    GirderLoads loads =
        plain.with(
            plain.manual().withCurves(each -> Optional.of(curve).filter(any -> each == typed)));
    Loading ballast = loads.manual().conditions().get(0);
    assertEquals(3e6, ballast.momentKNm(140).orElseThrow());
    assertEquals(2.9e6, loads.momentOf(ballast, 240).orElseThrow().value());
    assertEquals(
        2.5e6,
        plain.stillWaterMoment(Condition.SEAGOING, 240, Sense.HOGGING).orElseThrow().value());
    assertEquals(
        2.9e6,
        loads.stillWaterMoment(Condition.SEAGOING, 240, Sense.HOGGING).orElseThrow().value());
    assertEquals(List.of(9e4), ballast.shearsKN(100));
    assertEquals(
        -7e4,
        loads
            .manual()
            .greatestShear(Condition.SEAGOING, 125, Sense.NEGATIVE)
            .orElseThrow()
            .value());
    assertTrue(loads.manual().greatestShear(Condition.HARBOUR, 100, Sense.POSITIVE).isEmpty());
  }

  @Test
  void cornersAreThoseOfTheLimitsAndOfTheRule() {
    assertTrue(
        GirderLoads.of(ship)
            .cornersXM()
            .containsAll(List.of(0.0, 80.0, 112.0, 182.0, 200.0, 280.0)));
  }
}
