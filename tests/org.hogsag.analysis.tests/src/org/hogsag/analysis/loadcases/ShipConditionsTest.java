package org.hogsag.analysis.loadcases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.importers.ShipInput;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.CaseFilter;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.OwnCaseTable;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.SmallShip;
import org.hogsag.testing.SmallTanker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What both rule sets take from the ship's own loading conditions. */
class ShipConditionsTest {
  private static final List<String> LOADS = List.of("CSR-BC", "CSR-H");

  private final Ship ship = Fixtures.example();

  private LoadCasePlan plan(String hold, String loads) {
    return LoadCasePlan.of(ship, hold, PlanOptions.DEFAULT.withLoads(loads));
  }

  private static LoadCase first(LoadCasePlan plan, String pattern) {
    return new CaseFilter(List.of(), List.of(), List.of(pattern), List.of())
        .select(plan.cases())
        .get(0);
  }

  @Test
  void kc492EveryConditionIsACaseWithItsOwnMassesAndMoment() {
    for (String loads : LOADS) {
      LoadCasePlan plan = plan("5", loads);
      LoadCase ore = first(plan, "condition-alternate-ore");
      assertEquals(
          List.of(
              HoldContent.EMPTY,
              new HoldContent(HoldContent.Kind.HEAP, 40540, 3, 35),
              HoldContent.EMPTY),
          ore.pattern().holds());
      assertEquals(1778000, ore.target().stillWaterKNm());
      assertEquals(
          20270, first(plan, "condition-homogeneous").pattern().holds().get(1).massT(), 1e-6);
      Pattern ballast = first(plan, "condition-heavy-ballast").pattern();
      assertEquals(HoldContent.Kind.BALLAST, ballast.holds().get(0).kind());
      assertEquals(9.6, ballast.sailing().draughtM());
      assertEquals(
          TankFilling.BALLAST, first(plan, "condition-normal-ballast").pattern().tanks().get(1));
    }
  }

  @Test
  void kc819LightAlternateCargoFillsTheHold() {
    for (String loads : LOADS) {
      HoldContent light = first(plan("5", loads), "light-alternate").pattern().holds().get(1);
      assertEquals(HoldContent.Kind.FULL, light.kind());
      assertEquals((40540 + 2027) / (22060 + 390.0), light.densityTM3(), 1e-12);
    }
  }

  @Test
  void aConditionsMomentIsTheOneAtTheHold() {
    LoadCasePlan plan = plan("1", "CSR-BC");
    double limitKNm = Fixtures.one(plan, "deepest-ballast-H2").target().stillWaterKNm();
    assertEquals(2023000, limitKNm, 500);
    assertEquals(limitKNm, Fixtures.one(plan, "exchange-H2").target().stillWaterKNm());
    double taperedKNm =
        3641000
            * limitKNm
            / Fixtures.one(plan("5", "CSR-BC"), "deepest-ballast-H2").target().stillWaterKNm();
    assertEquals(taperedKNm, Fixtures.one(plan, "fatigue-ballast-H2").target().stillWaterKNm(), 1);
    assertEquals(
        taperedKNm,
        first(plan("1", "CSR-H"), "condition-normal-ballast").target().stillWaterKNm(),
        1);
  }

  @Test
  void aShearTargetIsNeverBelowAConditionsOwnForce() {
    Ship corrected =
        ShipInput.read(
            Checkout.file("tests/data/verdicts/13-corrected-shear-limits.hogsag"), false);
    assertTrue(
        Fixtures.one(LoadCasePlan.of(corrected, "6", List.of()), "alternate-H2-shear-aft")
                .target()
                .shearKN()
            > 146821.5);
    for (String loads : LOADS) {
      String id = loads.equals("CSR-H") ? "alternate-HSM-2-shear-aft" : "alternate-H2-shear-aft";
      HoldLoad load = ship.getLoadingConditions().get(1).getHoldLoads().get(5);
      load.setAftShearKN(300_000.0);
      double highKN = Fixtures.one(plan("6", loads), id).target().shearKN();
      load.setAftShearKN(310_000.0);
      assertTrue(highKN > 300_000);
      assertEquals(highKN + 10_000, Fixtures.one(plan("6", loads), id).target().shearKN(), 1e-6);
    }
  }

  @Test
  void aFloodedConditionWeighsItsCargoAndItsWater() {
    Ship small = Fixtures.shipWithoutStools();
    small.getLoadingConditions().clear();
    for (double floodT : new double[] {0, 4000}) {
      HoldLoad load = ShipFactory.eINSTANCE.createHoldLoad();
      load.setHold(SmallShip.middleHold(small));
      load.setMassT(6000);
      load.setFloodWaterT(floodT);
      LoadingCondition condition = ShipFactory.eINSTANCE.createLoadingCondition();
      condition.setName("With " + Math.round(floodT));
      condition.setCondition(LimitCondition.FLOODED);
      condition.setDraughtM(10);
      condition.setStillWaterMomentKNm(-5e5);
      condition.getHoldLoads().add(load);
      small.getLoadingConditions().add(condition);
    }
    LoadCasePlan plan = Fixtures.plan(small);
    MeshLoader loader = HoldMesh.of(plan, LoadOptions.DEFAULT.withElementSize(1)).loader();
    // F has no inertia, and the sea is the same in both.
    double[] upKN =
        Stream.of("condition-with-0-F1", "condition-with-4000-F1")
            .map(
                id ->
                    loader
                        .load(Fixtures.one(plan, id), Method.DIRECT)
                        .loads()
                        .asNodalForces(loader.mesh()))
            .mapToDouble(
                loads ->
                    IntStream.range(0, loader.mesh().nodeCount())
                        .mapToDouble(node -> loads.forceKN(node, 2))
                        .sum())
            .toArray();
    assertEquals(4000 * 9.81, upKN[0] - upKN[1], 0.02 * 4000 * 9.81);
    LoadCase flooded = Fixtures.one(plan, "condition-with-4000-F1");
    assertEquals(CaseKind.FLOODING, flooded.kind());
    assertEquals(
        0.8 * Fixtures.one(plan, "full-F1").target().waveKNm(), flooded.target().waveKNm(), 1e-6);
  }

  @Test
  void aTankersConditionFillsItsTanksToTheLevelOfItsMass() {
    Ship tanker = SmallTanker.create(1);
    Hold hold = SmallShip.middleHold(tanker);
    HoldLoad load = ShipFactory.eINSTANCE.createHoldLoad();
    load.setHold(hold);
    load.setDensityTPerM3(0.8);
    load.setMassT(0.8 * 20 * 5 * (hold.getForeXM() - hold.getAftXM()));
    LoadingCondition condition = ShipFactory.eINSTANCE.createLoadingCondition();
    condition.setName("Part cargo");
    condition.setDraughtM(7);
    condition.getHoldLoads().add(load);
    tanker.getLoadingConditions().add(condition);
    LoadCasePlan plan = Fixtures.plan(tanker);
    assertEquals(
        2 + 5,
        first(plan, "condition-part-cargo").pattern().holds().get(1).levelM().orElseThrow(),
        1e-5);
    assertTrue(
        plan.assumptions().stream()
            .anyMatch(text -> text.contains("'Part cargo' gives no still-water moment")));
  }

  @Test
  void theShortSetOfCsrBcIsThatOfAppendix2() {
    LoadCasePlan plan = plan("4", "CSR-BC");
    List<String> ids = plan.cases().stream().filter(plan::isShort).map(LoadCase::id).toList();
    assertTrue(
        ids.containsAll(
            List.of(
                "full-P1P",
                "full-heavy-P1S",
                "deepest-ballast-R1P-hog",
                "mp3-aft-H1",
                "mp4-fore-F2",
                "alternate-F2-shear-fore",
                "harbour2-aft-sag")),
        ids.toString());
    assertFalse(ids.contains("mp2-F2") || ids.contains("full-H2"));
    assertEquals(
        List.of(),
        plan.findings().stream().filter(finding -> finding.sentence().contains(".csv")).toList());
  }

  @Test
  void slipsInAnOwnCaseAreCaught(@TempDir Path folder) throws IOException {
    String table =
        "id,draught,aft,mid,fore,density,wave,moment\nore,17.6,empty,38000,empty,2.6,H2,2400000\n";
    Path file = Files.writeString(folder.resolve("own.csv"), table.replace("2.6", "2600"));
    assertTrue(
        assertThrows(InputException.class, () -> OwnCaseTable.read(file, finding -> {}))
            .getMessage()
            .contains("check the units"));
    for (String moment : List.of("2400000", "24000000")) {
      Files.writeString(file, table.replace("2400000", moment));
      LoadCasePlan plan = LoadCasePlan.of(ship, "5", OwnCaseTable.read(file, finding -> {}));
      assertEquals(
          moment.length() > 7,
          plan.findings().stream()
              .anyMatch(finding -> finding.id().equals("own-case-above-limit")));
    }
  }
}
