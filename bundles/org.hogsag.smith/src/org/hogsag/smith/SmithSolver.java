package org.hogsag.smith;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Smith's incremental-iterative method, CSR-BC Ch 5 App 1 and UR S11A Annex 3. Axes: y to port, z
 * up. At every point the axial force is balanced to 1e-7 of the section's yield force. The peak is
 * found on the rule's formulas themselves, the other points on tables of them.
 */
public final class SmithSolver {
  private SmithSolver() {}

  /** The rule procedure: the neutral axis moves but stays horizontal. */
  public static SmithResult solve(
      SmithSection section, Direction direction, Cancellation cancellation) {
    return new CurveTracer(section, Bending.fixedAxis(direction), Equilibrium.MAX_ITERATIONS)
        .trace(cancellation);
  }

  /**
   * The neutral axis moves and rotates so that the moment stays in the earth's vertical plane.
   *
   * @param heelDeg positive with starboard down
   */
  public static SmithResult solveFreeAxis(
      SmithSection section, Direction direction, double heelDeg, Cancellation cancellation) {
    Require.finite("The heel angle", heelDeg);
    return new CurveTracer(
            section, Bending.freeAxis(direction, heelDeg), Equilibrium.MAX_ITERATIONS)
        .trace(cancellation);
  }

  /**
   * The vertical-horizontal interaction curve: free-axis runs in evenly spread directions, on all
   * cores.
   */
  public static List<InteractionPoint> interaction(
      SmithSection section, int directions, Cancellation cancellation) {
    Require.positive("The number of directions", directions);
    return IntStream.range(0, directions)
        .parallel()
        .mapToObj(
            i -> {
              double angle = 360.0 * i / directions;
              SmithResult run =
                  angle > 90 && angle <= 270
                      ? solveFreeAxis(section, Direction.SAGGING, 180 - angle, cancellation)
                      : solveFreeAxis(section, Direction.HOGGING, -angle, cancellation);
              return new InteractionPoint(
                  angle,
                  run.peak().verticalMomentKNm(),
                  run.peak().horizontalMomentKNm(),
                  run.status());
            })
        .toList();
  }
}
