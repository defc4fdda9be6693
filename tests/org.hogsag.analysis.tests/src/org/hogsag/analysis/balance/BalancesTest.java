package org.hogsag.analysis.balance;

import static org.hogsag.testing.Inputs.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.model.Ships;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.rules.Condition;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Loading;
import org.hogsag.rules.LoadingManual;
import org.hogsag.rules.Sense;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;

class BalancesTest {
  private static final double G = 9.81;
  private static final double RHO = 1.025;

  /** 3,600 t over the middle 30 m of 150 m. */
  private static final double ORE_KNM = -3600 * G * (150 - 30) / 8;

  private final Ship barge = ShipFiles.load(Checkout.file("tests/data/balance/barge.hogsag"));
  private final LoadingCondition ore = barge.getLoadingConditions().get(0);
  private final HoldLoad cargo = ore.getHoldLoads().get(0);

  private static Ship capesize() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"));
    ship.getLoadingConditions().clear();
    return ship;
  }

  private static BalanceResult run(Ship ship) {
    return Balances.run(ship, each -> true, true);
  }

  private static ConditionLoads named(BalanceResult result, String name) {
    return result.conditions().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static ShipCheck check(Ship ship) {
    return Checks.run(ship, Checks.Detail.CRITERIA, Progress.NONE);
  }

  private Optional<Severity> severity(String id) {
    return LoadingManual.of(barge).findings().stream()
        .filter(each -> each.id().equals(id))
        .map(Finding::severity)
        .findFirst();
  }

  /** The ore stands 2 m high. Its hold takes water at 0.3 below that, and at 0.95 above. */
  private static double floodedDraughtM(double permeability) {
    return (8100 - RHO * 600 * 2 * (0.95 - permeability)) / (RHO * 20 * (150 - 0.95 * 30));
  }

  private static double floodedKNm() {
    return ORE_KNM * (1 + (RHO * 3000 * floodedDraughtM(0.3) - 8100) / 3600);
  }

  @Test
  void aFloodedHoldTakesWaterByItsPermeabilities() {
    ConditionLoads flooded = named(run(barge), "Ore, hold 2 flooded");
    assertEquals(floodedDraughtM(0.3), flooded.waterline().aftDraughtM(), 1e-9);
    assertEquals(floodedKNm(), Sample.least(flooded.moments()).value(), 1e-3);
    cargo.setPermeability(0.0);
    assertEquals(
        floodedDraughtM(0),
        named(run(barge), "Ore, hold 2 flooded").waterline().foreDraughtM(),
        1e-9);
  }

  @Test
  void aFillingIsTheSameAsItsMass() {
    cargo.unsetMassT();
    cargo.setFillingPercent(100.0 / 6);
    ore.getTankLoads().get(0).setFillingPercent(40.0);
    assertEquals(8100 + 410, named(run(barge), "Ore").afloat().displacementT(), 1e-6);
  }

  @Test
  void checksAndLoadCasesGetTheCurveWhereNothingIsTyped() {
    GirderLoads loads = GirderLoads.of(barge);
    Loading loading = loads.manual().conditions().get(0);
    assertEquals(8100 / (RHO * 3000), loading.typed().getDraughtM(), 1e-9);
    assertEquals(ORE_KNM, loads.momentOf(loading, 75).orElseThrow().value(), 1e-3);
    assertEquals(-24 * 60 * G, loading.shearsKN(60).get(0), 1e-4);
    assertTrue(
        loads.loadingMoment(Condition.FLOODED, 75, Sense.SAGGING).orElseThrow().value()
            <= floodedKNm() + 1e-3);
    assertTrue(Double.isNaN(ore.getDraughtM()), "the model stays as typed");
  }

  @Test
  void aTypedValueWinsAndOneThatIsFarTooLowForbidsAPass() {
    ore.setStillWaterMomentKNm(0.95 * ORE_KNM);
    assertEquals(Optional.empty(), severity("typed-moment"));
    ore.setStillWaterMomentKNm(1.5 * ORE_KNM);
    assertEquals(Optional.of(Severity.WARNING), severity("typed-moment"));
    ore.setStillWaterMomentKNm(0.5 * ORE_KNM);
    cargo.setAftShearKN(14_000.0);
    ore.setDraughtM(6);
    for (String id : List.of("typed-moment", "typed-shear", "typed-draught")) {
      assertEquals(Optional.of(Severity.UNSAFE), severity(id), id);
    }
    assertEquals(
        0.5 * ORE_KNM, LoadingManual.of(barge).conditions().get(0).momentKNm(75).orElseThrow());
    assertTrue(check(barge).findings().stream().anyMatch(each -> each.id().equals("typed-moment")));
  }

  @Test
  void aFloodedLimitThatTheLoadingExceedsFailsTheCheck() {
    Balances.proposeLimits(barge, true, 5);
    assertFalse(
        check(barge).checks().stream()
            .anyMatch(each -> each.criterion().kind() == Kind.MOMENT_LIMIT && !each.passed()));
    Ships.limits(barge, LimitCondition.FLOODED)
        .orElseThrow()
        .getStations()
        .forEach(station -> station.setSaggingKNm(ORE_KNM));
    assertEquals(Verdict.FAIL, run(barge).verdict());
    List<Check> failed =
        check(barge).checks().stream()
            .filter(each -> each.criterion().kind() == Kind.MOMENT_LIMIT && !each.passed())
            .toList();
    assertEquals(1, failed.size());
    assertTrue(failed.get(0).place().contains("flooded"), failed.get(0).place());
  }

  @Test
  void aShearLimitBindsOutsideTheHoldsToo() {
    Balances.proposeLimits(barge, true, 5);
    Ships.limits(barge, LimitCondition.SEAGOING).orElseThrow().getStations().stream()
        .filter(station -> station.getXM() == 45)
        .forEach(station -> station.setNegativeShearKN(-5000.0));
    Check failed =
        check(barge).checks().stream()
            .filter(each -> each.criterion().kind() == Kind.SHEAR_LIMIT && !each.passed())
            .findFirst()
            .orElseThrow();
    assertEquals(24 * 45 * G / 5000, failed.utilisation(), 1e-6);
  }

  @Test
  void aShipThatSinksOrIsOverloadedCannotPass() {
    barge.getWeights().get(0).setMassT(22_000);
    assertEquals(Optional.of(Severity.UNSAFE), severity("overloaded"));
    barge.getWeights().get(0).setMassT(28_000);
    assertEquals(Optional.of(Severity.UNSAFE), severity("not-afloat"));
    assertEquals(Verdict.FAIL, run(barge).verdict());
    assertRefused(() -> Balances.proposeLimits(barge, true, 5), "flooded", "sinks");
  }

  @Test
  void anOverfullSpaceIsNamed() {
    cargo.setDensityTPerM3(0.4);
    assertTrue(
        run(barge).warnings().toString().contains("hold '2' is overfull: it takes 7,200 m3"));
    ore.getTankLoads().get(0).setFillingPercent(120.0);
    assertTrue(
        ShipValidator.validate(barge).stream()
            .filter(Problem::isError)
            .anyMatch(problem -> problem.message().contains("tank 'ballast' is overfull")));
  }

  @Test
  void designConditionsFollowTheNotation() {
    List<String> all =
        List.of("Homogeneous", "Normal ballast", "Heavy ballast", "Homogeneous heavy", "Alternate");
    List<BulkNotation> notations = List.of(BulkNotation.BC_C, BulkNotation.BC_B, BulkNotation.BC_A);
    for (int i = 0; i < notations.size(); i++) {
      Ship ship = capesize();
      ship.getParticulars().setBulkNotation(notations.get(i));
      DesignConditions.addTo(ship);
      int count = ship.getLoadingConditions().size();
      DesignConditions.addTo(ship);
      List<String> names =
          ship.getLoadingConditions().stream().map(LoadingCondition::getName).toList();
      assertEquals(count, names.size(), "a second run replaces the first");
      for (String stage : List.of(", departure", ", arrival")) {
        assertEquals(
            all.subList(0, 3 + i),
            all.stream().filter(name -> names.contains(name + stage)).toList());
      }
    }
  }

  @Test
  void proposedLimitsCoverEveryCaseByTheMarginAndNoMore() {
    Ship ship = capesize();
    DesignConditions.addTo(ship);
    Balances.proposeLimits(ship, true, 10);
    assertEquals(List.of(), ShipValidator.validate(ship).stream().map(Problem::message).toList());
    BalanceResult result = run(ship);
    assertEquals(Verdict.PASS, result.verdict());
    for (Condition limits : List.of(Condition.SEAGOING, Condition.FLOODED)) {
      List<ConditionLoads> cases =
          result.conditions().stream().filter(each -> each.limits() == limits).toList();
      double moment =
          cases.stream()
              .mapToDouble(each -> each.momentUse().worst().orElseThrow().utilisation())
              .max()
              .orElseThrow();
      double shear =
          cases.stream()
              .mapToDouble(each -> each.shearUse().worst().orElseThrow().utilisation())
              .max()
              .orElseThrow();
      assertEquals(1 / 1.1 - 0.005, moment, 0.005);
      assertEquals(1 / 1.1 - 0.005, shear, 0.005);
    }
    ConditionLoads departure = named(result, "Alternate, departure");
    assertEquals(18.2, departure.waterline().meanDraughtM(), 0.1);
    // 90 % of consumables of 3 % of the deadweight.
    assertEquals(
        0.027 * 182_700,
        departure.afloat().displacementT()
            - named(result, "Alternate, arrival").afloat().displacementT(),
        5);
    assertEquals(
        9,
        result.conditions().stream()
            .filter(each -> each.name().startsWith("Alternate, arrival, hold"))
            .count());
    // The double bottom takes some of an ore hold's load straight to its bulkheads.
    assertTrue(
        departure.bulkheads().stream()
            .filter(side -> side.hold().getName().equals("5"))
            .allMatch(side -> side.corrected().magnitude() < 0.9 * Math.abs(side.uncorrectedKN())));
  }

  @Test
  void aConditionFromALoadingManualIsLeftAsTyped() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"));
    LoadingManual manual = LoadingManual.of(ship);
    assertEquals(
        ship.getLoadingConditions(), manual.withFlooded().stream().map(Loading::typed).toList());
    assertEquals(List.of(), manual.findings());
  }
}
