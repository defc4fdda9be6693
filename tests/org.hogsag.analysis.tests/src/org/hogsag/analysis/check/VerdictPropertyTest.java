package org.hogsag.analysis.check;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.Progress;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.StillWaterLimits;
import org.junit.jupiter.api.Test;

/**
 * Telling Hogsag less, or telling it of another place, must not make a ship that fails pass. The
 * ships are seeded: a box near its strength, with limits that peak anywhere along the length.
 */
class VerdictPropertyTest {
  private static final int SHIPS = 48;

  private static Verdict verdict(Ship ship) {
    return Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE).verdict();
  }

  @Test
  void neitherLessLimitsNorAnotherPlaceTurnFailIntoPass() {
    Random random = new Random(11);
    Map<Verdict, Integer> seen = new EnumMap<>(Verdict.class);
    int mixed = 0;
    for (int number = 0; number < SHIPS; number++) {
      double peakXM = 10 + 140 * random.nextDouble();
      Ship ship = ship(random, peakXM);
      Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
      for (double xM :
          new double[] {peakXM, 48 + 64 * random.nextDouble(), 160 * random.nextDouble()}) {
        ship.getSections().get(0).setXM(xM);
        Verdict verdict = verdict(ship);
        if (verdicts.add(verdict) && verdict == Verdict.FAIL) {
          assertNoPassWithLessLimits(ship, "ship " + number + " at x = " + xM);
        }
        seen.merge(verdict, 1, Integer::sum);
      }
      assertFalse(verdicts.containsAll(Set.of(Verdict.FAIL, Verdict.PASS)), "ship " + number);
      mixed += verdicts.size() > 1 && verdicts.contains(Verdict.FAIL) ? 1 : 0;
    }
    // The property says nothing unless ships pass, fail, and fail in some places only.
    assertTrue(
        seen.getOrDefault(Verdict.PASS, 0) >= 20
            && seen.getOrDefault(Verdict.FAIL, 0) >= 20
            && mixed >= 10,
        seen + ", " + mixed);
  }

  private static void assertNoPassWithLessLimits(Ship ship, String what) {
    for (int set = 0; set < ship.getStillWaterLimits().size(); set++) {
      StillWaterLimits removed = ship.getStillWaterLimits().remove(set);
      assertNotEquals(Verdict.PASS, verdict(ship), what + " without " + removed.getCondition());
      ship.getStillWaterLimits().add(set, removed);
    }
  }

  private static Ship ship(Random random, double peakXM) {
    String rules = List.of("CSR-H", "CSR-BC", "CSR-BC", "CSR-OT").get(random.nextInt(4));
    boolean tanker = rules.equals("CSR-OT") || rules.equals("CSR-H") && random.nextBoolean();
    BoxShip box =
        new BoxShip(rules, tanker ? ShipType.OIL_TANKER : ShipType.BULK_CARRIER).byTheRules();
    Ship ship = box.ship();
    boolean alternate = !tanker && random.nextBoolean();
    if (!tanker) {
      ship.getParticulars().setBulkNotation(alternate ? BulkNotation.BC_A : BulkNotation.BC_B);
    }
    for (int index = 0, count = random.nextInt(3) == 0 ? 0 : 5; index < count; index++) {
      Hold hold = box.hold(20 + 25 * index, 45 + 25 * index);
      hold.setEmptyInAlternate(alternate && index % 2 == 0);
      hold.setSection(random.nextInt(5) == 0 ? box.section() : null);
    }
    box.limits(LimitCondition.SEAGOING, 450_000, 20_000)
        .limits(LimitCondition.HARBOUR, 700_000, 54_000)
        .limits(LimitCondition.FLOODED, 650_000, 50_000)
        .limits(LimitCondition.HOMOGENEOUS_FULL_LOAD, 400_000, 20_000);
    if (random.nextInt(4) > 0) {
      addPeak(ship.getStillWaterLimits().get(random.nextInt(4)), peakXM, random);
    }
    if (random.nextInt(3) == 0) {
      LoadingCondition loading = BoxShip.FACTORY.createLoadingCondition();
      loading.setName("any");
      loading.setDraughtM(7);
      loading.setKind(LoadingKind.HOMOGENEOUS);
      loading.setCondition(LimitCondition.VALUES.get(random.nextInt(4)));
      loading.setStillWaterMomentKNm(
          (random.nextBoolean() ? 1 : -1) * (300_000 + 450_000 * random.nextDouble()));
      ship.getLoadingConditions().add(loading);
    }
    return ship;
  }

  private static void addPeak(StillWaterLimits limits, double xM, Random random) {
    for (double atM : new double[] {xM + 8, xM, xM - 8}) {
      LimitStation station = EcoreUtil.copy(limits.getStations().get(0));
      station.setXM(atM);
      limits.getStations().add(1, station);
    }
    LimitStation peak = limits.getStations().get(2);
    double factor = 1.5 + 2.5 * random.nextDouble();
    if (random.nextBoolean()) {
      peak.setHoggingKNm(factor * peak.getHoggingKNm());
      peak.setSaggingKNm(factor * peak.getSaggingKNm());
    } else {
      peak.setNegativeShearKN(factor * peak.getNegativeShearKN());
    }
  }
}
