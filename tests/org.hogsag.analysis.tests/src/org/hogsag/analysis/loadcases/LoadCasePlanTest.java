package org.hogsag.analysis.loadcases;

import static org.hogsag.analysis.loadcases.Fixtures.one;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.loadcases.cases.CaseFilter;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.junit.jupiter.api.Test;

/** On the ship of the formula sheet's arithmetic check, whose wave loads amidships it prints. */
class LoadCasePlanTest {
  private static final double WAVE_HOGGING = 6.0741e6;
  private static final double WAVE_SAGGING = -6.4126e6;
  private static final double WAVE_HORIZONTAL = 5.6265e6;
  private static final double WAVE_SHEAR = 43722;
  private static final double ROUNDING = 60;

  private final Ship ship = ship();
  private final Hold middle = ship.getHolds().get(1);

  /** Holds A, M and F from x = 114 to 189 m; M is empty in alternate loading and takes ballast. */
  static Ship ship() {
    Ship ship =
        Template.SINGLE_SIDE_BULK_CARRIER.sketch("Check", new Dimensions(280, 45, 24, 18, 0.85));
    ship.setRuleSet("CSR-BC");
    ship.getParticulars().setBulkNotation(BulkNotation.BC_A);
    ship.getLoadingConditions().clear();
    ship.getHolds().clear();
    for (String name : List.of("A", "M", "F")) {
      Hold hold = ShipFactory.eINSTANCE.createHold();
      hold.setName(name);
      hold.setAftXM(114 + 25 * ship.getHolds().size());
      hold.setForeXM(hold.getAftXM() + 25);
      hold.setVolumeM3(20000.0);
      hold.setCoamingVolumeM3(400.0);
      hold.setHomogeneousMassT(18000.0);
      hold.setEmptyInAlternate(name.equals("M"));
      hold.setBallastHold(name.equals("M"));
      hold.setAlternateMassT(name.equals("M") ? null : 33000.0);
      hold.setBlockMassT(24000.0);
      ship.getHolds().add(hold);
    }
    ship.getStillWaterLimits().clear();
    ship.getStillWaterLimits().add(limits(LimitCondition.SEAGOING, 4e6, -3e6));
    ship.getStillWaterLimits().add(limits(LimitCondition.HARBOUR, 6e6, -5e6));
    return ship;
  }

  private static StillWaterLimits limits(
      LimitCondition condition, double hoggingKNm, double saggingKNm) {
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    limits.setCondition(condition);
    for (double xM : new double[] {0, 280}) {
      LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
      station.setXM(xM);
      station.setHoggingKNm(hoggingKNm);
      station.setSaggingKNm(saggingKNm);
      station.setPositiveShearKN(90000.0);
      station.setNegativeShearKN(-80000.0);
      limits.getStations().add(station);
    }
    return limits;
  }

  private LoadCasePlan plan() {
    return LoadCasePlan.of(ship, "M", List.of());
  }

  private Target target(String id) {
    return one(plan(), id).target();
  }

  private String patterns(CaseKind kind) {
    return String.join(
        " ",
        plan().cases().stream()
            .filter(c -> c.kind() == kind)
            .map(c -> c.pattern().id())
            .distinct()
            .toList());
  }

  private List<Long> masses(String id) {
    return one(plan(), id).pattern().holds().stream()
        .map(HoldContent::massT)
        .map(Math::round)
        .toList();
  }

  @Test
  void arithmeticCheckOfTheBendingTargets() {
    assertEquals(151.5, target("mp1-H2").xM());
    assertEquals(4e6 + WAVE_HOGGING, target("mp1-H2").momentKNm(), ROUNDING);
    assertEquals(-3e6 + WAVE_SAGGING, target("mp1-F1").momentKNm(), ROUNDING);
    assertEquals(-1.5e6 + 0.6 * WAVE_SAGGING, target("full-P1S").momentKNm(), ROUNDING);
    assertEquals(2e6 + 0.6 * WAVE_HOGGING, target("full-P2P").momentKNm(), ROUNDING);
    assertEquals(WAVE_SAGGING, target("alternate-H1").momentKNm(), ROUNDING);
    assertEquals(WAVE_HOGGING, target("heavy-ballast-F2").momentKNm(), ROUNDING);
    assertEquals(4e6, target("slack-R1P-hog").momentKNm());
    assertEquals(0, target("slack-R1P-zero").momentKNm());
    assertEquals(0.2 * WAVE_HORIZONTAL, target("slack-R1P-hog").horizontalKNm(), ROUNDING);
    assertEquals(
        -0.45 * 0.75 * WAVE_HORIZONTAL, target("mp4-aft-R1S-sag").horizontalKNm(), ROUNDING);
  }

  @Test
  void shearCasesPushEachBulkheadTheWayItsLoadsDo() {
    Target aft = target("alternate-F2-shear-aft");
    assertEquals(139, aft.xM());
    // The ore hold's net load is less than the empty hold's, so its correction is added back.
    double oreKN = correctionKN(ship, plan(), 34800 / (45.0 * 25) - 1.025 * 18);
    assertEquals(90000 + oreKN + WAVE_SHEAR, aft.shearKN(), 1);
    assertEquals(0.8 * 4e6 + 0.65 * WAVE_HOGGING, aft.momentKNm(), ROUNDING);
    // Forward of midship C_QW changes sign, so the same wave serves the other bulkhead.
    assertEquals(-80000 - oreKN - WAVE_SHEAR, target("alternate-F2-shear-fore").shearKN(), 1);
    assertTrue(target("heavy-ballast-H1-shear-aft").shearKN() < -80000 - WAVE_SHEAR);
    assertEquals(
        -0.8 * 3e6 + 0.65 * WAVE_SAGGING,
        target("heavy-ballast-H1-shear-aft").momentKNm(),
        ROUNDING);
    assertEquals(8, plan().cases().stream().filter(c -> c.kind() == CaseKind.SHEAR).count());
  }

  /** alpha times a net load in t/m2, for a hold of 25 m. */
  static double correctionKN(Ship ship, LoadCasePlan plan, double netTM2) {
    double flatM = 25 - ship.getTransverseStructure().getLowerStoolBaseWidthM();
    double breadthM = plan.region().midBay().profile().innerBottomBreadthM();
    double ratio = flatM / breadthM;
    return 9.81 * flatM * breadthM / (2 + Math.min(3.7, 1.38 + 1.55 * ratio) * ratio) * netTM2;
  }

  @Test
  void kc1026HarbourTargetHasFourTenthsOfTheWaveMoment() {
    assertEquals(6e6 + 0.4 * WAVE_HOGGING, target("harbour1-hog").momentKNm(), ROUNDING);
    assertEquals(-5e6 + 0.4 * WAVE_SAGGING, target("harbour2-fore-sag").momentKNm(), ROUNDING);
    assertEquals("static", one(plan(), "harbour1-hog").wave().name());
  }

  @Test
  void kc673FatigueHalvesTheWaveButNotTheStillWater() {
    assertEquals(4e6 + 0.5 * WAVE_HOGGING, target("fatigue-alternate-H2").momentKNm(), ROUNDING);
    assertEquals(4e6 + 0.5 * WAVE_SAGGING, target("fatigue-alternate-H1").momentKNm(), ROUNDING);
    assertEquals(0.1 * WAVE_HORIZONTAL, target("fatigue-full-R1P").horizontalKNm(), ROUNDING);
    // Without limits it is the preliminary moment, 0.175 C L^2 B (C_B + 0.7) - M_wv, at f_p = 1.
    ship.getStillWaterLimits().clear();
    assertEquals(
        10.2018e6 - WAVE_HOGGING, target("fatigue-alternate-H2").stillWaterKNm(), 2 * ROUNDING);
    assertTrue(
        plan().warnings().stream().anyMatch(text -> text.startsWith("Shear cases are left out")));
  }

  @Test
  void loadingManualSuppliesStabilityAndMoreSevereMoments() {
    LoadingCondition own = ShipFactory.eINSTANCE.createLoadingCondition();
    own.setName("Grain");
    own.setKind(LoadingKind.HOMOGENEOUS);
    own.setDraughtM(18);
    own.setStillWaterMomentKNm(-2.5e6);
    own.setMetacentricHeightM(4.0);
    ship.getLoadingConditions().add(own);
    assertEquals(-2.5e6, target("full-H1").stillWaterKNm());
    assertEquals(2e6, target("full-H2").stillWaterKNm());
    assertEquals(-2.5e6, target("fatigue-full-H2").stillWaterKNm());
    assertEquals(4.0, one(plan(), "full-H1").pattern().sailing().metacentricHeightM());
    assertEquals(0.12 * 45, one(plan(), "full-heavy-H1").pattern().sailing().metacentricHeightM());
  }

  @Test
  void patternsFollowTheNotations() {
    String multiport = " mp1 mp2 mp3-aft mp3-fore mp4-aft mp4-fore";
    String ballast = " heavy-ballast heavy-ballast-dry";
    assertEquals(
        "full full-heavy slack deepest-ballast"
            + multiport
            + " alternate"
            + ballast
            + " light-alternate",
        patterns(CaseKind.BENDING));
    assertEquals(
        14 * 16, plan().cases().stream().filter(c -> c.kind() == CaseKind.BENDING).count());
    ship.getParticulars().setBlockLoading(true);
    ship.getParticulars().setNoMultiport(true);
    assertEquals(
        "full full-heavy slack deepest-ballast alternate block-aft block-fore"
            + ballast
            + " light-alternate",
        patterns(CaseKind.BENDING));
    assertEquals(List.of(0L, 25800L, 25800L), masses("block-fore-H1"));
    ship.getParticulars().setBlockLoading(false);
    ship.getParticulars().setBulkNotation(BulkNotation.BC_B);
    middle.setBallastHold(false);
    assertEquals("full full-heavy slack deepest-ballast", patterns(CaseKind.BENDING));
    ship.getParticulars().setNoMultiport(false);
    ship.getParticulars().setBulkNotation(BulkNotation.BC_C);
    assertEquals("full slack deepest-ballast" + multiport, patterns(CaseKind.BENDING));
    assertEquals(multiport.strip(), patterns(CaseKind.SHEAR));
    assertEquals("fatigue-full fatigue-ballast", patterns(CaseKind.FATIGUE));
    assertEquals(1.0, one(plan(), "slack-H1").pattern().holds().get(1).densityTM3());
  }

  @Test
  void massesAndDraughtsAreThoseOfTheRule() {
    assertEquals(List.of(20400L, 20400L, 20400L), masses("full-H1"));
    assertEquals(List.of(20400L, 9000L, 20400L), masses("slack-H1"));
    assertEquals(List.of(34800L, 0L, 34800L), masses("alternate-H1"));
    assertEquals(List.of(0L, 0L, 20400L), masses("mp4-aft-H1"));
    assertEquals(List.of(0L, 20910L, 0L), masses("heavy-ballast-H1"));
    assertEquals(0.9, one(plan(), "fatigue-full-H1").pattern().holds().get(1).densityTM3(), 1e-12);
    assertEquals(0.83 * 18, one(plan(), "mp2-H1").pattern().sailing().draughtM());
    assertEquals(0.67 * 18, one(plan(), "harbour1-sag").pattern().sailing().draughtM());
  }

  @Test
  void filtersCombineAndRefuseWhatMatchesNothing() {
    List<LoadCase> all = plan().cases();
    CaseFilter filter =
        new CaseFilter(List.of(), List.of("Bending"), List.of("mp3*"), List.of("p1"));
    assertEquals(
        List.of("mp3-aft-P1P", "mp3-aft-P1S", "mp3-fore-P1P", "mp3-fore-P1S"),
        filter.select(all).stream().map(LoadCase::id).toList());
    InputException unknown =
        assertThrows(
            InputException.class,
            () -> CaseFilter.ofIds(List.of("full-H1", "full-H3")).select(all));
    assertTrue(unknown.getMessage().contains("'full-H3'"));
    assertThrows(
        InputException.class,
        () -> new CaseFilter(List.of(), List.of("harbour"), List.of(), List.of("H1")).select(all));
  }

  @Test
  void anotherRuleSetIsToldWhoseLoadsTheseAre() {
    assertFalse(plan().basis().contains("CSR-H"));
    ship.setRuleSet("CSR-H");
    assertEquals("CSR-H", plan().loadRules());
    ship.setFeLoads(FeLoads.CSR_BC);
    assertTrue(plan().basis().contains("those of CSR-BC. The ship's rule set is CSR-H"));
    assertEquals(WAVE_SAGGING, target("mp1-H1").waveKNm(), ROUNDING);
    assertTrue(
        one(plan(), "mp1-H1").formulas().stream()
            .anyMatch(each -> each.id().equals("head-sea-pressure")));
  }

  @Test
  void whatIsMissingIsNamed() {
    assertFalse(plan().assumptions().stream().anyMatch(text -> text.contains("M_H")));
    middle.setHomogeneousMassT(null);
    assertTrue(
        plan()
            .assumptions()
            .contains(
                "The ship file gives no homogeneous mass M_H of hold M: 17000 t is assumed."));
    InputException unknown =
        assertThrows(InputException.class, () -> LoadCasePlan.of(ship, "9", List.of()));
    assertEquals("there is no hold '9'; the ship has 'A', 'M', 'F'", unknown.getMessage());
  }
}
