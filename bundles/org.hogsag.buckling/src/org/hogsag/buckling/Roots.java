package org.hogsag.buckling;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds the stress multiplier at a limit state. */
final class Roots {
  private static final double RELATIVE_ACCURACY = 1e-10;
  private static final double ABSOLUTE_ACCURACY = 1e-14;
  private static final int MOST_EVALUATIONS = 500;

  /** Enough to come within 1e-12 of a pole, or to reach a multiplier of 1e12. */
  private static final int MOST_STEPS = 40;

  private Roots() {}

  /**
   * The least multiplier at which a function that is negative at 0 reaches 0, or the pole if it
   * does not before that.
   *
   * @param pole where the function ceases to have a meaning; it may be infinite
   */
  static double first(DoubleUnaryOperator excess, double pole) {
    double below = 0;
    // The loads as given are always tried, so that a limit state that they pass is never missed.
    double above = pole > 1 ? 1 : pole / 2;
    for (int step = 0; step < MOST_STEPS && above < pole; step++) {
      if (excess.applyAsDouble(above) >= 0) {
        return new BrentSolver(RELATIVE_ACCURACY, ABSOLUTE_ACCURACY)
            .solve(MOST_EVALUATIONS, excess::applyAsDouble, below, above);
      }
      below = above;
      above = Math.min(2 * above, (above + pole) / 2);
    }
    return pole;
  }
}
