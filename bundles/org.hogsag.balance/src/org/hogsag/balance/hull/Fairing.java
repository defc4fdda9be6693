package org.hogsag.balance.hull;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The line between two offsets: a parabola where four points in a row bend alike, and otherwise
 * straight. A spline would bulge beside a knuckle or a flat, which every full hull has.
 *
 * @param centres the points whose second differences give the bend; none if it is straight
 */
record Fairing(double[] at, int interval, int[] centres) {
  private static final double ALIKE = 3;

  static Fairing of(double[] at, double[] values, int interval) {
    for (int first : new int[] {interval, interval - 1, interval + 1}) {
      if (first >= 1 && first + 2 < at.length && bendAlike(at, values, first)) {
        int[] centres =
            IntStream.of(first, first + 1)
                .filter(i -> i == interval || i == interval + 1)
                .toArray();
        return new Fairing(at, interval, centres);
      }
    }
    return new Fairing(at, interval, new int[0]);
  }

  private static boolean bendAlike(double[] at, double[] values, int first) {
    for (int i = first - 1; i <= first + 1; i++) {
      if (at[i] == at[i + 1] || values[i] == values[i + 1]) {
        return false;
      }
    }
    double ratio = bend(at, i -> values[i], first) / bend(at, i -> values[i], first + 1);
    return ratio > 1 / ALIKE && ratio < ALIKE;
  }

  /** The second divided difference about a point. */
  private static double bend(double[] at, IntToDoubleFunction values, int i) {
    double here = values.applyAsDouble(i);
    double before = (here - values.applyAsDouble(i - 1)) / (at[i] - at[i - 1]);
    double after = (values.applyAsDouble(i + 1) - here) / (at[i + 1] - at[i]);
    return (after - before) / (at[i + 1] - at[i - 1]);
  }

  /** The factor of the square in this interval's parabola, for any values at the same points. */
  double bend(IntToDoubleFunction values) {
    double sum = 0;
    for (int centre : centres) {
      sum += bend(at, values, centre) / centres.length;
    }
    return sum;
  }

  /** The interval of a place from the first point up to, but without, the last. */
  static int intervalOf(double[] at, double place) {
    int found = Arrays.binarySearch(at, place);
    return Math.min(at.length - 2, found < 0 ? -found - 2 : found);
  }
}
