package org.hogsag.smith;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The tables, the merging and Newton's method against plain bisection on the formulas. */
class FastPathTest {
  private static final int TRIALS = 25;
  private static final int BISECTIONS = 20;
  private static final double WALK_M = 0.005;

  @Test
  void randomSectionsAgreeWithPlainBisection() {
    Random random = new Random(5);
    for (int trial = 0; trial < TRIALS; trial++) {
      SmithSettings settings = SmithSettings.DEFAULT.with(MixedSteel.values()[trial / 2 % 2]);
      SmithSection section = SmithSection.of(Samples.random(random), settings);
      SmithResult result =
          SmithSolver.solve(section, Direction.values()[trial % 2], Cancellation.NONE);
      double axis = section.centroidZM();
      double highest = 0;
      for (CurvePoint point : result.points().subList(1, result.points().size())) {
        double curvature = point.curvaturePerM();
        axis = nearestAxisM(section, curvature, axis);
        highest = Math.max(highest, Math.abs(sum(section, curvature, axis, true)));
      }
      assertEquals(highest, Math.abs(result.ultimateMomentKNm()), 5e-4 * highest, "trial " + trial);
    }
  }

  /** Walks from the last axis the way that the unbalanced force pushes it, then bisects. */
  private static double nearestAxisM(SmithSection section, double curvature, double lastM) {
    double push = Math.signum(sum(section, curvature, lastM, false));
    double stride = -push * Math.signum(curvature) * WALK_M;
    double near = lastM;
    while (push * sum(section, curvature, near + stride, false) > 0) {
      near += stride;
    }
    for (int i = 0; i < BISECTIONS; i++) {
      stride /= 2;
      near += push * sum(section, curvature, near + stride, false) > 0 ? stride : 0;
    }
    return near;
  }

  /** The compression in kN, or its moment in kNm. */
  private static double sum(SmithSection section, double curvature, double axisM, boolean moment) {
    double sum = 0;
    for (int i = 0; i < section.elements().size(); i++) {
      SmithElement element = section.elements().get(i);
      double armM = axisM - element.zM();
      sum +=
          1000
              * element.areaM2()
              * section.curve(i).compressionMPa(curvature * armM)
              * (moment ? armM : 1);
    }
    return sum;
  }
}
