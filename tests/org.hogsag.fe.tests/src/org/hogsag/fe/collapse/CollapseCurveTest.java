package org.hogsag.fe.collapse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hogsag.fe.collapse.CollapseCurve.Outcome;
import org.hogsag.fe.collapse.CollapseCurve.Step;
import org.junit.jupiter.api.Test;

class CollapseCurveTest {
  private static CollapseCurve curve(int sign, double... momentsKNm) {
    return new CollapseCurve(
        IntStream.range(0, momentsKNm.length)
            .mapToObj(i -> new Step(sign * i, sign * momentsKNm[i]))
            .toList());
  }

  @Test
  void aFallShowsThePeakInEitherDirection() {
    assertEquals(OptionalDouble.of(100), curve(1, 0, 60, 100, 98).ultimateMomentKNm());
    assertEquals(OptionalDouble.of(-100), curve(-1, 0, 60, 100, 98).ultimateMomentKNm());
  }

  @Test
  void aRisingCurveIsOnlyALowerBound() {
    CollapseCurve rising = curve(1, 0, 60, 90, 99, 100);

    assertEquals(OptionalDouble.empty(), rising.ultimateMomentKNm());
    assertEquals(100, rising.greatest().momentKNm());
  }

  @Test
  void aDipTooSmallToTrustIsNoPeak() {
    assertEquals(Outcome.LOWER_BOUND, curve(1, 0, 40, 70, 90, 100, 99.6).outcome());
  }

  @Test
  void aSolverThatStallsHasNotLevelledOff() {
    CollapseCurve stalled =
        new CollapseCurve(
            List.of(
                new Step(0, 0),
                new Step(1, 70),
                new Step(2, 100),
                new Step(2.001, 100),
                new Step(2.002, 100)));

    assertEquals(Outcome.LOWER_BOUND, stalled.outcome());
  }

  @Test
  void aLevelCurveHasReachedItsUltimateMoment() {
    assertEquals(Outcome.PLATEAU, curve(-1, 0, 80, 95, 99, 99.9, 100, 100).outcome());
  }
}
