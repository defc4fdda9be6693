package org.hogsag.smith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FreeAxisTest {
  private static final SmithSection INTACT = Samples.section(Samples.box());
  private static final SmithSection DAMAGED = Samples.section(Samples.damagedBox());

  private static SmithResult free(SmithSection section, Direction direction, double heelDeg) {
    return SmithSolver.solveFreeAxis(section, direction, heelDeg, Cancellation.NONE);
  }

  @Test
  void intactSymmetricSectionGivesTheFixedAxisResult() {
    for (Direction direction : Direction.values()) {
      SmithResult result = free(INTACT, direction, 0);
      assertEquals(
          SmithSolver.solve(INTACT, direction, Cancellation.NONE).ultimateMomentKNm(),
          result.ultimateMomentKNm(),
          0.5);
      result.points().forEach(point -> assertEquals(0, point.neutralAxis().angleDeg(), 1e-6));
    }
  }

  @Test
  void damagedSectionHasNoHorizontalMomentLeft() {
    SmithResult fixed = SmithSolver.solve(DAMAGED, Direction.SAGGING, Cancellation.NONE);
    assertEquals(-446_999.7, fixed.ultimateMomentKNm(), 5);
    assertEquals(horizontalMomentKNm(fixed), fixed.peak().horizontalMomentKNm(), 0.5);
    assertTrue(Math.abs(horizontalMomentKNm(fixed)) > 100_000);
    SmithResult result = free(DAMAGED, Direction.SAGGING, 0);
    assertEquals(0, horizontalMomentKNm(result), 0.5);
    result.points().forEach(point -> assertEquals(0, point.horizontalMomentKNm(), 0.5));
  }

  @Test
  void agreesWithAnIndependentSolver() {
    assertEquals(602_093.8, free(DAMAGED, Direction.HOGGING, 0).ultimateMomentKNm(), 10);
    assertEquals(-419_211.6, free(DAMAGED, Direction.SAGGING, 0).ultimateMomentKNm(), 10);
    assertEquals(-414_971.2, free(DAMAGED, Direction.SAGGING, 15).ultimateMomentKNm(), 10);
    assertEquals(1_073_605.7, free(INTACT, Direction.HOGGING, -90).ultimateMomentKNm(), 10);
  }

  @Test
  void heelToStarboardInHoggingCompressesTheStarboardSide() {
    SmithResult result =
        free(Samples.section(Samples.rectangle(2, 1, 20, 20)), Direction.HOGGING, 30);
    CurvePoint first = result.points().get(1);
    assertTrue(first.strain().strainAt(-1, 0.5) < 0);
    // Unsymmetric bending: the axis turns by tan(heel) Iy/Iz.
    double angle = -Math.toDegrees(Math.atan(Math.tan(Math.toRadians(30)) / 4));
    assertEquals(angle, first.neutralAxis().angleDeg(), 1e-6);
    assertEquals(angle, result.points().get(0).neutralAxis().angleDeg(), 1e-6);
    NeutralAxis axis = result.peak().neutralAxis();
    assertEquals(0, result.peak().strain().strainAt(3, axis.zAtM(3)), 1e-12);
    assertEquals(
        -Math.tan(Math.toRadians(30)),
        first.horizontalMomentKNm() / first.verticalMomentKNm(),
        1e-4);
  }

  @Test
  void interactionOfASolidSquareIsThePlasticClosedForm() {
    SmithSection square = Samples.section(Samples.rectangle(1, 1, 30, 30));
    double plastic = 315e3 / 4;
    List<InteractionPoint> curve = SmithSolver.interaction(square, 12, Cancellation.NONE);
    assertEquals(12, curve.size());
    for (InteractionPoint point : curve) {
      double vertical = Math.abs(point.verticalMomentKNm()) / plastic;
      double horizontal = Math.abs(point.horizontalMomentKNm()) / plastic;
      assertEquals(
          1,
          Math.max(vertical, horizontal) + 0.75 * Math.pow(Math.min(vertical, horizontal), 2),
          2e-3);
      double angle = Math.atan2(point.horizontalMomentKNm(), point.verticalMomentKNm());
      assertEquals(1, Math.cos(angle - Math.toRadians(point.angleDeg())), 1e-9);
    }
  }

  @Test
  void randomSectionsConvergeAtAnyHeelAndMirror() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      List<SmithElement> elements = Samples.random(random);
      List<SmithElement> mirrored =
          elements.stream()
              .map(e -> new SmithElement(-e.yM(), e.zM(), e.areaM2(), e.input()))
              .toList();
      double heel = random.nextDouble(-90, 90);
      Direction direction = Direction.values()[trial % 2];
      SmithResult result = free(Samples.section(elements), direction, heel);
      assertTrue(
          result.status() == SolverStatus.PEAK_FOUND || result.status() == SolverStatus.NO_PEAK,
          "trial " + trial);
      assertEquals(
          1,
          free(Samples.section(mirrored), direction, -heel).ultimateMomentKNm()
              / result.ultimateMomentKNm(),
          1e-5,
          "trial " + trial);
    }
  }

  private static double horizontalMomentKNm(SmithResult result) {
    List<ElementState> states = result.statesAt(result.peakIndex());
    double moment = 0;
    for (int i = 0; i < states.size(); i++) {
      SmithElement element = result.section().elements().get(i);
      moment -= 1000 * states.get(i).stressMPa() * element.areaM2() * element.yM();
    }
    return moment;
  }
}
