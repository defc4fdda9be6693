package org.hogsag.analysis.damage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.Progress;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.damage.DamageExtents;
import org.hogsag.idealisation.damage.DamageShape;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.smith.Cancellation;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.ElementState;
import org.hogsag.smith.SmithResult;
import org.hogsag.smith.SmithSection;
import org.hogsag.smith.SmithSolver;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class ResidualTest {
  private static final Idealisation SHIP = Huls.idealise(Drawn.bulkCarrier());
  private static final DamageExtents EXTENTS =
      new DamageExtents(24.4, 0.75 * 24.4, 45.0 / 16, 2, 27);
  private static final List<ResidualCase> CASES =
      Residual.ruleCases(SHIP, EXTENTS, true, Progress.NONE);

  @Test
  void anIntactSymmetricSectionGivesTheFixedAxisResult() {
    UserDamage missed =
        Residual.userDamage(
            SHIP, new DamageShape("miss", Outline.box(30, 0, 31, 1)), 0, Progress.NONE);
    for (ResidualCase each : missed.results()) {
      assertEquals(0, each.rotationLoss().orElseThrow(), 1e-5);
    }
    assertEquals(List.of("Damage 'miss' removes no steel."), missed.warnings());
  }

  @Test
  void aFreeAxisLeavesNoHorizontalMomentWhereAFixedOneDoes() {
    for (ResidualCase each : CASES.subList(0, 4)) {
      SmithResult free = each.freeAxis().orElseThrow();
      assertTrue(
          Math.abs(horizontalKNm(each, each.fixedAxis()) / each.fixedAxis().ultimateMomentKNm())
              > 0.1);
      assertEquals(0, horizontalKNm(each, free) / free.ultimateMomentKNm(), 1e-4);
      assertTrue(each.rotationLoss().orElseThrow() > 0);
    }
  }

  @Test
  void portAndStarboardCollisionsAreMirrorImages() {
    for (int i = 0; i < 2; i++) {
      CurvePoint port = CASES.get(i).freeAxis().orElseThrow().peak();
      CurvePoint starboard = CASES.get(i + 2).freeAxis().orElseThrow().peak();
      assertEquals(1, port.momentKNm() / starboard.momentKNm(), 1e-6);
      assertEquals(-port.neutralAxis().angleDeg(), starboard.neutralAxis().angleDeg(), 0.05);
    }
  }

  @Test
  void noGroundingOnAFineScanOfBothSidesIsWorseThanTheOneFound() {
    for (int step = -60; step <= 60; step++) {
      SmithSection damaged =
          DamagedSection.of(SHIP, EXTENTS.grounding(SHIP.topology().layout(), step * 0.15)).smith();
      for (ResidualCase worst : CASES.subList(4, 6)) {
        double momentKNm =
            SmithSolver.solve(damaged, worst.direction(), Cancellation.NONE).ultimateMomentKNm();
        assertTrue(
            momentKNm / worst.fixedAxis().ultimateMomentKNm() > 1 - 1e-4,
            "at " + step * 0.15 + " m");
      }
    }
  }

  @Test
  void aStockyBoxWithoutItsPortSideHasTheChannelsPlasticMoment() {
    Idealisation box = Huls.idealise(Drawn.box(1, 1.5, 40).section());
    UserDamage damage =
        Residual.userDamage(
            box, new DamageShape("side", Outline.box(0.5, -1, 1, 2)), 0, Progress.NONE);
    assertEquals(
        1,
        damage.hogging().fixedAxis().ultimateMomentKNm() / (315_000 * 0.04 * (1.5 + 1.5 * 1.5 / 4)),
        2e-3);
  }

  @Test
  void aQuarterTurnOfHeelBendsAStockyBoxAboutItsOtherAxis() {
    Idealisation box = Huls.idealise(Drawn.box(1, 1.5, 40).section());
    UserDamage heeled =
        Residual.userDamage(
            box, new DamageShape("miss", Outline.box(3, 0, 4, 1)), 90, Progress.NONE);
    double plasticKNm = 315_000 * 0.04 * (1.5 + 0.5);
    // With starboard down, hogging stretches the side that is now uppermost: port.
    assertEquals(
        -1,
        heeled.hogging().freeAxis().orElseThrow().peak().horizontalMomentKNm() / plasticKNm,
        2e-3);
    assertEquals(1, heeled.interaction().get(9).horizontalMomentKNm() / plasticKNm, 2e-3);
  }

  /** Summed anew from the elements' stresses. */
  private static double horizontalKNm(ResidualCase damaged, SmithResult run) {
    List<ElementState> states = run.statesAt(run.peakIndex());
    double sum = 0;
    for (int i = 0; i < states.size(); i++) {
      Element element = damaged.section().elements().get(i);
      sum -= 1000 * states.get(i).stressMPa() * element.areaM2() * element.centroid().yM();
    }
    return sum;
  }
}
