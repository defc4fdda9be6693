package org.hogsag.smith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SmithSolverTest {
  private static final SmithSection BOX = Samples.section(Samples.box());

  private static SmithResult solve(SmithSection section, Direction direction) {
    return SmithSolver.solve(section, direction, Cancellation.NONE);
  }

  @Test
  void boxAgreesWithAnIndependentSolver() {
    assertEquals(819_624.4, solve(BOX, Direction.HOGGING).ultimateMomentKNm(), 5);
    SmithResult sagging = solve(BOX, Direction.SAGGING);
    assertEquals(-593_353.0, sagging.ultimateMomentKNm(), 5);
    assertEquals(-30.2961e-5, sagging.peak().curvaturePerM(), 1e-7);
    assertEquals(2.9744, sagging.peak().neutralAxis().zM(), 0.03);
    assertEquals(SolverStatus.PEAK_FOUND, sagging.status());
  }

  @Test
  void rectangleFollowsTheElastoPlasticClosedFormToItsPlasticMoment() {
    SmithSection section = Samples.section(Samples.rectangle(0.1, 2, 1, 200));
    double plastic = 315e3 * 0.1 * 2 * 2 / 4;
    double firstYield = 315 / Samples.E;
    SmithResult result = solve(section, Direction.HOGGING);
    for (CurvePoint point : result.points()) {
      double ratio = point.curvaturePerM() / firstYield;
      double expected =
          ratio <= 1 ? plastic * ratio * 2 / 3 : plastic * (1 - 1 / (3 * ratio * ratio));
      assertEquals(expected, point.momentKNm(), 1e-4 * expected);
      assertEquals(1, point.neutralAxis().zM(), 1e-9);
    }
    assertEquals(SolverStatus.NO_PEAK, result.status());
    assertEquals(plastic, section.plasticMomentKNm(), 1e-6);
    assertEquals(plastic, result.ultimateMomentKNm(), 1e-4 * plastic);
  }

  @Test
  void unequalFlangesThatCannotBuckleMoveTheAxisToThePlasticOne() {
    List<SmithElement> elements = new ArrayList<>(Samples.rectangle(0.02, 10, 1, 100));
    elements.add(new SmithElement(0, 0, 0.15, Samples.CORNER));
    elements.add(new SmithElement(0, 10, 0.05, Samples.CORNER));
    double plastic = 315e3 * (0.15 * 2.5 + 0.05 * 7.5 + 0.02 * (2.5 * 2.5 + 7.5 * 7.5) / 2);
    SmithResult result = solve(Samples.section(elements), Direction.SAGGING);
    assertEquals(plastic, result.section().plasticMomentKNm(), 1e-6);
    assertEquals(-plastic, result.ultimateMomentKNm(), 1e-4 * plastic);
    assertEquals(3.75, result.points().get(0).neutralAxis().zM(), 1e-9);
    assertEquals(2.5, result.peak().neutralAxis().zM(), 0.01);
  }

  @Test
  void initialSlopeIsEi() {
    CurveInput tee = Samples.on(Samples.TEE);
    SmithSection flanges =
        Samples.section(
            List.of(new SmithElement(0, 0, 0.3, tee), new SmithElement(0, 8, 0.1, tee)));
    double stiffness = Samples.E * 1000 * (0.3 * 2 * 2 + 0.1 * 6 * 6);
    for (Direction direction : Direction.values()) {
      CurvePoint first = solve(flanges, direction).points().get(1);
      assertEquals(stiffness, first.momentKNm() / first.curvaturePerM(), 1e-3 * stiffness);
    }
  }

  @Test
  void twoFlangesPeakWhenTheCompressedOneDoes() {
    SmithSection flanges =
        Samples.section(
            List.of(
                new SmithElement(0, 0, 0.2, Samples.CORNER),
                new SmithElement(0, 8, 0.1, Samples.on(Samples.TEE))));
    SmithResult result = solve(flanges, Direction.SAGGING);
    assertEquals(-267.70e3 * 0.1 * 8, result.ultimateMomentKNm(), 6);
    Collapse only = result.orderOfCollapse().get(0);
    assertEquals(List.of(only), result.orderOfCollapse());
    assertEquals(1, only.element());
    assertEquals(FailureMode.TORSIONAL, only.mode());
    assertEquals(-267.70, only.stressMPa(), 0.005);
    assertTrue(only.beforePeak());
  }

  @Test
  void eachRuleSetStepsItsOwnWay() {
    List<SmithElement> flanges =
        List.of(
            new SmithElement(0, 0, 0.1, Samples.on(Samples.TEE)),
            new SmithElement(0, 8, 0.15, Samples.on(Samples.TEE)));
    double keelYield = 315 / Samples.E / 4.8;
    double deckYield = 315 / Samples.E / 3;
    List<CurvePoint> bulk =
        solve(SmithSection.of(flanges, SmithSettings.DEFAULT, 7.8), Direction.HOGGING).points();
    assertEquals(0.01 * deckYield, bulk.get(1).curvaturePerM(), 1e-15);
    assertEquals(3 * keelYield, bulk.get(bulk.size() - 1).curvaturePerM(), 0.01 * deckYield);
    SmithSettings settings = SmithSettings.DEFAULT.with(Stepping.THREE_HUNDRED_STEPS);
    List<CurvePoint> tanker =
        solve(SmithSection.of(flanges, settings, 7.8), Direction.HOGGING).points();
    assertEquals(3 * deckYield / 300, tanker.get(1).curvaturePerM(), 1e-15);
    assertEquals(3 * deckYield, tanker.get(tanker.size() - 1).curvaturePerM(), 1e-15);
  }

  @Test
  void goesBeyondTheFinalCurvatureForALatePeak() {
    List<SmithElement> elements = new ArrayList<>(Samples.rectangle(0.05, 10, 1, 100));
    elements.add(new SmithElement(0, 0, 0.02, new CurveInput.PlateElement(0.5, 0.5, 40, 315)));
    SmithResult result = solve(Samples.section(elements), Direction.HOGGING);
    assertEquals(SolverStatus.PEAK_FOUND, result.status());
    assertTrue(result.peak().curvaturePerM() > 4 * 315 / Samples.E / 5);
    assertTrue(
        result.points().get(result.points().size() - 1).momentKNm()
            < 0.999 * result.ultimateMomentKNm());
  }

  /** The core stays elastic up to a hundred times the curvature at which the flanges yield. */
  @Test
  void aClimbThatHasNoPeakInReachIsNoCapacity() {
    CurveInput slender =
        new CurveInput.StiffenerElement(
            new Plating(0.8, 6, 315), Stiffener.flat(100, 8, 315), 4, false);
    SmithSection section =
        Samples.section(
            List.of(
                new SmithElement(0, -5, 0.1, slender),
                new SmithElement(0, -0.05, 10, Samples.CORNER),
                new SmithElement(0, 0.05, 10, Samples.CORNER),
                new SmithElement(0, 5, 0.1, slender)));
    SmithResult result = solve(section, Direction.HOGGING);
    double yieldPerM = 315 / Samples.E / 5;
    CurvePoint last = result.points().get(result.points().size() - 1);
    assertEquals(SolverStatus.PEAK_FOUND, result.status());
    assertTrue(last.curvaturePerM() > 4 * yieldPerM, "the climb was followed");
    assertTrue(result.peak().curvaturePerM() < 1.5 * yieldPerM);
    assertTrue(result.earlierPeak().isEmpty());
  }

  @Test
  void elementStressesAddUpToEveryPoint() {
    for (MixedSteel method : MixedSteel.values()) {
      SmithResult result =
          solve(
              SmithSection.of(Samples.box(), SmithSettings.DEFAULT.with(method)),
              Direction.SAGGING);
      for (int point = 0; point < result.points().size(); point++) {
        List<ElementState> states = result.statesAt(point);
        double force = 0;
        double moment = 0;
        for (int i = 0; i < states.size(); i++) {
          SmithElement element = BOX.elements().get(i);
          force += 1000 * element.areaM2() * states.get(i).stressMPa();
          moment +=
              1000
                  * element.areaM2()
                  * states.get(i).stressMPa()
                  * (element.zM() - BOX.centroidZM());
        }
        CurvePoint at = result.points().get(point);
        double share = point == result.peakIndex() ? 1e-9 : 1e-3;
        assertEquals(at.momentKNm(), moment, share * BOX.plasticMomentKNm());
        assertEquals(at.residualKN(), force, share * 315e3 * BOX.areaM2());
      }
      assertTrue(result.largestResidualKN() < 1e-7 * 315e3 * BOX.areaM2());
    }
  }

  @Test
  void theDeckCollapsesFirstInSaggingAndThenTheSidesFromTheTop() {
    List<Double> heights =
        solve(BOX, Direction.SAGGING).orderOfCollapse().stream()
            .filter(collapse -> collapse.mode() != FailureMode.ELASTO_PLASTIC)
            .map(collapse -> BOX.elements().get(collapse.element()).zM())
            .distinct()
            .toList();
    assertEquals(List.of(8.0, 0.8 * 9, 0.8 * 8, 0.8 * 7), heights.subList(0, 4));
  }

  @Test
  void aRunThatCannotBalanceGivesNoUltimateMoment() {
    SmithResult result =
        new CurveTracer(BOX, Bending.fixedAxis(Direction.SAGGING), 0).trace(Cancellation.NONE);
    assertEquals(SolverStatus.NOT_CONVERGED, result.status());
    assertThrows(IllegalStateException.class, result::ultimateMomentKNm);
  }

  @Test
  void cancellingStopsTheRun() {
    AtomicInteger calls = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            SmithSolver.solve(
                BOX,
                Direction.HOGGING,
                () -> {
                  if (calls.incrementAndGet() == 10) {
                    throw new CancellationException();
                  }
                }));
    assertEquals(10, calls.get());
  }

  @Test
  void refusesSectionsWithoutAreaOrDepth() {
    assertThrows(IllegalArgumentException.class, () -> Samples.section(List.of()));
    SmithSection flat = Samples.section(Samples.rectangle(5, 0.02, 10, 1));
    assertThrows(IllegalArgumentException.class, () -> solve(flat, Direction.HOGGING));
  }

  @Test
  void randomSectionsConvergeBelowThePlasticMomentInAnyOrder() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<SmithElement> elements = Samples.random(random);
      SmithSettings settings =
          SmithSettings.DEFAULT
              .with(MixedSteel.values()[trial % 2])
              .with(TorsionalForm.values()[trial / 2 % 2]);
      SmithSection section = SmithSection.of(elements, settings);
      Collections.shuffle(elements, random);
      for (Direction direction : Direction.values()) {
        SmithResult result = solve(section, direction);
        double moment = direction.sign() * result.ultimateMomentKNm();
        assertNotEquals(SolverStatus.STOPPED_AFTER_PEAK, result.status(), "trial " + trial);
        assertTrue(
            moment > 0 && moment <= section.plasticMomentKNm() * (1 + 1e-6), "trial " + trial);
        assertEquals(
            result.ultimateMomentKNm(),
            solve(SmithSection.of(elements, settings), direction).ultimateMomentKNm(),
            1e-4 * moment,
            "trial " + trial);
        assertEquals(
            result.ultimateMomentKNm(),
            solve(SmithSection.of(elements, settings.with(Stepping.THREE_HUNDRED_STEPS)), direction)
                .ultimateMomentKNm(),
            1e-3 * moment,
            "trial " + trial);
      }
    }
  }
}
