package org.hogsag.smith;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ComputedCurveTest {
  private static final CurveInput RULE = new CurveInput.HardCorner(300);
  private static final double YIELD_STRAIN = 300 / SmithSettings.STEEL_MODULUS_MPA;

  private static CurveInput computed(Double... stresses) {
    return new CurveInput.Computed(300, List.of(0.0, 0.5, 1.0, 2.0), List.of(stresses));
  }

  @Test
  void itJoinsItsPointsAndYieldsInTension() {
    ElementCurve curve = ElementCurve.of(computed(0.0, 0.4, 0.6, 0.3), SmithSettings.DEFAULT);

    assertEquals(150, curve.compressionMPa(0.75 * YIELD_STRAIN), 1e-9);
    assertEquals(-150, curve.compressionMPa(-0.5 * YIELD_STRAIN), 1e-9);
    assertEquals(-300, curve.compressionMPa(-4 * YIELD_STRAIN), 1e-9);
  }

  @Test
  void pastItsEndItFallsOnAndNeverRises() {
    ElementCurve falling = ElementCurve.of(computed(0.0, 0.4, 0.6, 0.3), SmithSettings.DEFAULT);
    ElementCurve rising = ElementCurve.of(computed(0.0, 0.4, 0.6, 0.7), SmithSettings.DEFAULT);

    assertEquals(45, falling.compressionMPa(4 * YIELD_STRAIN), 1e-9);
    assertEquals(210, rising.compressionMPa(4 * YIELD_STRAIN), 1e-9);
  }

  @Test
  void twoFlangesCarryTheWeakerOnesPeakOnTheirLever() {
    SmithSection section =
        SmithSection.of(
            List.of(
                new SmithElement(0, 0, 0.1, computed(0.0, 0.4, 0.6, 0.3)),
                new SmithElement(0, 10, 0.1, RULE)),
            SmithSettings.DEFAULT);

    assertEquals(
        0.6 * 300e3 * 0.1 * 10,
        SmithSolver.solve(section, Direction.HOGGING, () -> {}).ultimateMomentKNm(),
        20);
  }
}
