package org.hogsag.rulesets.csrbc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hogsag.rules.holds.HoldMasses;
import org.hogsag.rules.holds.MassCurve;
import org.hogsag.rules.holds.MassLimits;
import org.junit.jupiter.api.Test;

/** T_S = 10 m. The holds have q = 1,000 t/m and M_Full = 10,200 t, and 500 t/m and 6,000 t. */
class MassRulesTest {
  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final HoldMasses PLAIN = new HoldMasses(10_000, 200, 10.25, 9000, NONE, NONE);
  private static final HoldMasses SMALL = new HoldMasses(5000, 0, 10.25, 6000, NONE, NONE);
  private static final HoldMasses ORE =
      new HoldMasses(
          10_000, 200, 10.25, 9000, OptionalDouble.of(18_000), OptionalDouble.of(14_000));
  private static final HoldMasses SMALL_BLOCK =
      new HoldMasses(5000, 0, 10.25, 6000, NONE, OptionalDouble.of(8000));
  private static final MassRules BC_A = new MassRules(10, true, NONE);
  private static final MassRules BC_B = new MassRules(10, false, NONE);
  private static final MassRules BC_A_NO_MP = new MassRules(10, true, OptionalDouble.of(5));

  @Test
  void kc633OreHoldAtSea() {
    MassLimits limits = BC_A.oneHold(ORE);
    assertCorners(limits.seaMaximum(), 0, 8900, 9.1, 18_000, 10, 18_000);
    assertCorners(limits.seaMinimum(), 0, 0, 8.3, 0, 10, 1700);
  }

  @Test
  void kc633EmptyHoldAndBcBHoldAtSea() {
    assertCorners(BC_A.oneHold(PLAIN).seaMaximum(), 0, 3500, 6.7, 10_200, 10, 10_200);
    assertCorners(BC_A.oneHold(PLAIN).seaMinimum(), 0, 0, 10, 0);
    assertCorners(BC_B.oneHold(PLAIN).seaMaximum(), 0, 3500, 6.7, 10_200, 10, 10_200);
    assertCorners(BC_B.oneHold(PLAIN).seaMinimum(), 0, 0, 8.3, 0, 10, 1700);
  }

  @Test
  void kc633WithoutMultiportLoading() {
    assertCorners(BC_A_NO_MP.oneHold(PLAIN).seaMaximum(), 0, 200, 10, 10_200);
    // Half of M_H at T_S asks for less than the ballast draught does.
    assertCorners(BC_A_NO_MP.oneHold(ORE).seaMinimum(), 0, 0, 5.5, 0, 10, 4500);
    assertCorners(
        new MassRules(10, false, OptionalDouble.of(6)).oneHold(PLAIN).seaMinimum(),
        0,
        0,
        6,
        0,
        10,
        4000);
    assertCorners(BC_A_NO_MP.twoHolds(PLAIN, SMALL).seaMaximum(), 0, 1200, 10, 16_200);
    assertCorners(BC_A_NO_MP.twoHolds(PLAIN, SMALL).seaMinimum(), 0, 0, 5, 0, 10, 7500);
  }

  @Test
  void kc987HarbourTakesTheHigherOfTheTwoLines() {
    // 15 % governs: 8,900 + 2,700 is above 18,000 - 6,700.
    assertCorners(BC_A.oneHold(ORE).harbourMaximum(), 0, 11_600, 6.4, 18_000, 10, 18_000);
    // The harbour load case governs: 200 + 1,530 is below 10,200 - 6,700.
    assertCorners(BC_A_NO_MP.oneHold(PLAIN).harbourMaximum(), 0, 3500, 6.7, 10_200, 10, 10_200);
    assertCorners(BC_B.oneHold(PLAIN).harbourMinimum(), 0, 0, 9.83, 0, 10, 170);
  }

  @Test
  void kc515TwoHoldsEachBringTheirOwnMass() {
    MassLimits limits = BC_A.twoHolds(ORE, SMALL);
    assertCorners(limits.seaMaximum(), 0, 6150, 6.7, 16_200, 10, 16_200);
    assertCorners(limits.seaMinimum(), 0, 0, 7.5, 0, 10, 3750);
    assertCorners(limits.harbourMaximum(), 0, 8580, 5.08, 16_200, 10, 16_200);
    assertCorners(limits.harbourMinimum(), 0, 0, 9.12, 0, 10, 1320);
    assertCorners(BC_A.twoHolds(ORE, SMALL_BLOCK).seaMaximum(), 0, 8500, 9, 22_000, 10, 22_000);
  }

  @Test
  void aLightBlockLoadGivesWayToTheMultiportLine() {
    HoldMasses light = new HoldMasses(10_000, 200, 10.25, 9000, NONE, OptionalDouble.of(10_000));
    assertCorners(BC_A.twoHolds(light, SMALL_BLOCK).seaMaximum(), 0, 6150, 7.9, 18_000, 10, 18_000);
    assertCorners(
        BC_A_NO_MP.twoHolds(light, SMALL_BLOCK).seaMaximum(), 0, 4500, 9, 18_000, 10, 18_000);
  }

  @Test
  void kc1023FullMass() {
    assertEquals(12_933.3, new HoldMasses(12_668.5, 264.8, 16, 11_100, NONE, NONE).fullT(), 1e-6);
  }

  private static void assertCorners(MassCurve curve, double... expected) {
    assertArrayEquals(
        expected,
        curve.corners().stream()
            .flatMapToDouble(corner -> DoubleStream.of(corner.draughtM(), corner.massT()))
            .toArray(),
        1e-6);
  }
}
