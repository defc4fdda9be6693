package org.hogsag.analysis.loadcases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.core.InputException;
import org.hogsag.loadcases.cases.CaseFilter;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.testing.SmallTanker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The targets of CSR-H, on a ship whose wave loads amidships were computed independently. */
class HarmonisedPlanTest {
  private static final double HOGGING = 6074087;
  private static final double SAGGING = -6424240;
  private static final double HORIZONTAL_AT_16_2_M = 4246746;
  private static final double CW = 10.660557;

  private final Ship ship = ship();

  /**
   * Holds A, M and F from x = 114 to 189 m, with limits of 4e6 and -4e6 kNm, 90,000 and -80,000 kN.
   */
  private static Ship ship() {
    Ship ship = LoadCasePlanTest.ship();
    ship.setRuleSet("CSR-H");
    ship.getStillWaterLimits()
        .forEach(
            limits ->
                limits
                    .getStations()
                    .forEach(station -> station.setSaggingKNm(station.getSaggingKNm() - 1e6)));
    return ship;
  }

  private LoadCasePlan plan() {
    return LoadCasePlan.of(ship, "M", PlanOptions.DEFAULT);
  }

  private static Target target(LoadCasePlan plan, String id) {
    return Fixtures.one(plan, id).target();
  }

  private static List<String> ids(List<LoadCase> cases) {
    return cases.stream().map(LoadCase::id).toList();
  }

  @Test
  void momentsHaveTheHeadingFactorAndHarbourHasNoWave() {
    LoadCasePlan plan = plan();
    assertEquals(4e6 + 1.05 * HOGGING, target(plan, "mp1-HSM-2").momentKNm(), 2);
    assertEquals(1.05 * SAGGING, target(plan, "alternate-HSM-1").waveKNm(), 2);
    assertEquals(-2e6 + 0.8 * 0.5 * SAGGING, target(plan, "full-BSP-1P-sag").momentKNm(), 2);
    assertEquals(
        0.9 * HORIZONTAL_AT_16_2_M * 18 / 16.2, target(plan, "full-OST-1S-sag").horizontalKNm(), 2);
    assertEquals(0.8 * HOGGING, target(plan, "exchange-HSM-2").waveKNm(), 2);
    assertEquals(6e6, target(plan, "harbour1-static-hog").momentKNm());
    assertEquals(0.8, Fixtures.one(plan, "harbour1-static-hog").acceptance().yieldShare());
    assertEquals(0.9, Fixtures.one(plan, "heavy-ballast-HSM-1").acceptance().corrugationShare());
    ship.setEdition(ShipFactory.eINSTANCE.createEdition());
    ship.getEdition().setHeadingFactor(1.0);
    assertEquals(HOGGING, target(plan(), "mp1-HSM-2").waveKNm(), 2);
  }

  @Test
  void corrugationsWithoutAStoolAreJudgedWholeAndToALowerLimit() {
    ship.getTransverseStructure().setLowerStoolHeightM(0.0);
    ship.getTransverseStructure().setUpperStoolHeightM(0.0);
    ship.getTransverseStructure().setCorrugationDepthM(1.2);
    LoadCasePlan plan = plan();
    assertEquals(0.6, plan.stoolReachM(), 1e-9);
    assertEquals(0.81, Fixtures.one(plan, "heavy-ballast-HSM-1").acceptance().corrugationShare());
  }

  @Test
  void theTargetIsTheGreatestWithinAMidshipHold() {
    // Hold F reaches past 0.65 L, where the wave moment starts to fall.
    LoadCasePlan plan = LoadCasePlan.of(ship, "F", PlanOptions.DEFAULT);
    assertEquals(1.05 * HOGGING, target(plan, "mp1-HSM-2").waveKNm(), 2);
    ship.getStillWaterLimits().get(0).getStations().get(0).setHoggingKNm(6.8e6);
    assertEquals(6.8e6 - 139 * 1e4, target(plan(), "mp1-HSM-2").stillWaterKNm(), 1e-3);
  }

  @Test
  void torqueIsMetAtTheBulkheadFartherFromItsNode() {
    double angle = Math.PI * 164 / 280;
    double torqueKNm =
        CW
            * 45
            * 45
            * 0.85
            * (0.4 * Math.abs(Math.sin(2 * angle)) * 24 * Math.sqrt(280 / 18.0)
                + 0.22 * 280 * Math.pow(Math.sin(angle), 2));
    double shape = 1 - 1.9 * (164 / 280.0 - 0.4) / 0.25;
    assertEquals(
        -shape * torqueKNm, target(plan(), "full-OST-1P-sag").torqueKNm().orElseThrow(), 1);
    assertEquals(0, target(plan(), "full-BSR-1P-sag").torqueKNm().orElseThrow());
  }

  @Test
  void aHoldAcrossMidshipHasMaximumShearAtEachBulkhead() {
    LoadCasePlan plan = plan();
    double waveKN = 1.05 * 0.52 * 0.7 * CW * 280 * 45 * 0.85;
    double correctionKN =
        LoadCasePlanTest.correctionKN(ship, plan, 34800 / (45.0 * 25) - 1.025 * 18);
    assertEquals(
        90000 + correctionKN + waveKN, target(plan, "alternate-FSM-2-shear-aft").shearKN(), 1);
    assertEquals(
        -80000 - correctionKN - waveKN, target(plan, "alternate-FSM-2-shear-fore").shearKN(), 1);
    assertTrue(target(plan, "alternate-FSM-2").setShearKN().isEmpty());
    // Forward of midship a sagging wave adds to the greater force, which a loaded hold has forward.
    LoadCasePlan ore = LoadCasePlan.of(ship, "F", PlanOptions.DEFAULT);
    assertEquals(Target.Station.FORE_BULKHEAD, target(ore, "alternate-HSM-1-shear").station());
    assertEquals(Target.Station.AFT_BULKHEAD, target(ore, "alternate-FSM-2-shear").station());
  }

  @Test
  void withoutShearLimitsNoPassCanFollow() {
    ship.getStillWaterLimits().clear();
    assertTrue(plan().unsafe());
    assertTrue(plan().cases().stream().noneMatch(each -> each.kind() == CaseKind.SHEAR));
  }

  @Test
  void everySeagoingPatternMeetsAllWavesAndTheShortSetComesFirst() {
    for (LoadCasePlan plan :
        List.of(
            plan(), Fixtures.plan(SmallTanker.create(1)), Fixtures.plan(SmallTanker.create(2)))) {
      Map<String, Set<String>> waves =
          plan.cases().stream()
              .filter(each -> each.kind() == CaseKind.BENDING)
              .collect(
                  Collectors.groupingBy(
                      each -> each.pattern().id(),
                      Collectors.mapping(each -> each.wave().name(), Collectors.toSet())));
      assertTrue(waves.size() >= 7);
      waves.forEach((pattern, names) -> assertEquals(22, names.size(), pattern));
      List<LoadCase> first = plan.cases().stream().filter(plan::isShort).toList();
      assertEquals(plan.cases().subList(0, first.size()), first);
      assertTrue(first.size() > 20 && first.size() < plan.cases().size() / 5);
      assertTrue(plan.basis().contains("Hogsag's own"));
    }
  }

  @Test
  void eachCargoTankIsFilledByItself() {
    for (int bulkheads = 1; bulkheads <= 2; bulkheads++) {
      LoadCasePlan plan = Fixtures.plan(SmallTanker.create(bulkheads));
      int tanks = bulkheads + 1;
      assertEquals(
          tanks,
          plan.cases().stream()
              .filter(each -> each.kind() == CaseKind.BENDING)
              .map(each -> each.pattern().holds().get(1).emptyRooms())
              .filter(empty -> empty.size() == tanks - 1)
              .distinct()
              .count());
    }
    LoadCasePlan plan = Fixtures.plan(SmallTanker.create(1));
    double volumeM3 = 10 * 12 * plan.region().midBay().lengthM();
    assertEquals(
        0.88 * 1.025 * volumeM3,
        Fixtures.one(plan, "B4-HSM-1").pattern().holds().get(1).massT(),
        1e-6);
    assertEquals(
        1.025 * volumeM3,
        Fixtures.one(plan, "B9-static-sag").pattern().holds().get(1).massT(),
        1e-6);
    assertEquals(
        0.24 * 24, Fixtures.one(plan, "B4-HSM-1").pattern().sailing().metacentricHeightM(), 1e-9);
    assertEquals(0, Fixtures.one(plan, "B4-OST-1P-sag").target().torqueKNm().orElseThrow());
  }

  @Test
  void theExportedTableGivesTheSameCasesAndACorrectionTakesEffect(@TempDir Path folder)
      throws IOException {
    String table = plan().rules().combinations();
    assertEquals(ids(plan().cases()), ids(withTable(folder, table).cases()));
    LoadCasePlan corrected =
        withTable(
            folder,
            table.replace(
                "full,full,full,fuel,1,homogeneous,-0.5",
                "full,slack,full,fuel,0.9,homogeneous,-0.75"));
    LoadCase changed = Fixtures.one(corrected, "full-HSM-1");
    assertEquals(-3e6, changed.target().stillWaterKNm());
    assertEquals(16.2, changed.pattern().sailing().draughtM(), 1e-9);
    assertEquals(9000, changed.pattern().holds().get(1).massT());
    assertTrue(corrected.basis().contains("table.csv"));
  }

  @Test
  void everySlipInATableIsNamedWithItsRow(@TempDir Path folder) {
    String head = plan().rules().combinations().lines().findFirst().orElseThrow();
    String good = "p,Title,bulk,sea,full,full,full,fuel,1,homogeneous,-0.5,1,no,HSM-1 BSR,BSR-1";
    String[][] slips = {
      {"p,", "../p,", "pattern"},
      {"bulk", "bulker", "ships"},
      {"sea,", "see,", "scenario"},
      {"sea,full", "sea,ful", "aft"},
      {"sea,full", "sea,P", "aft"},
      {"fuel,1", "fuel,18", "draught"},
      {"-0.5", "-50", "moment"},
      {"-0.5", "", "moment"},
      {"1,no", ",yes", "shear"},
      {"HSM-1", "H1", "waves"},
      {",BSR-1", ",OST-1", "short"},
      {"sea,", "harbour,", "waves"}
    };
    for (String[] slip : slips) {
      String message =
          assertThrows(
                  InputException.class,
                  () ->
                      withTable(
                          folder,
                          head + "\n" + good + "\n" + good.replace(slip[0], slip[1]) + "\n"),
                  slip[1])
              .getMessage();
      assertTrue(
          message.contains("table.csv") && message.contains("row 3, column " + slip[2]), message);
    }
    assertTrue(
        assertThrows(
                InputException.class,
                () -> withTable(folder, head + "\n" + good.replace("bulk", "tanker")))
            .getMessage()
            .contains("no row applies"));
  }

  private LoadCasePlan withTable(Path folder, String table) throws IOException {
    return LoadCasePlan.of(
        ship,
        "M",
        new PlanOptions(
            Optional.empty(),
            List.of(),
            Optional.of(Files.writeString(folder.resolve("table.csv"), table))));
  }

  @Test
  void aFilterThatNamesTheOtherRuleSetsCaseSelectsItsLoads() {
    List<String> none = List.of();
    for (CaseFilter filter :
        List.of(
            CaseFilter.ofIds(List.of("full-H2")),
            CaseFilter.ofIds(List.of("harbour1-hog")),
            new CaseFilter(none, none, none, List.of("R1")),
            new CaseFilter(none, List.of("fatigue"), none, none))) {
      assertEquals(
          "CSR-BC", Selection.of(ship, "M", PlanOptions.DEFAULT, filter, false).plan().loadRules());
      assertThrows(
          InputException.class,
          () -> Selection.of(ship, "M", PlanOptions.DEFAULT.withLoads("CSR-H"), filter, false));
    }
    assertEquals(
        "CSR-H",
        Selection.of(
                ship,
                "M",
                PlanOptions.DEFAULT,
                new CaseFilter(none, List.of("shear"), none, none),
                false)
            .plan()
            .loadRules());
  }
}
