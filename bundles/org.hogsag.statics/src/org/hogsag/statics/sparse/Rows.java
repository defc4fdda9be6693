package org.hogsag.statics.sparse;

/**
 * Operations on one unknown's values in many cases. The compiler turns these loops into vector
 * instructions, as it does not with longer ones. For the narrow panels that most nodes are in, they
 * are twice as fast as dgemm.
 */
final class Rows {
  private static final int LONG = 24;

  private Rows() {}

  /**
   * Takes three rows of {@code x} from {@code y}, each times a factor.
   *
   * @param at where the first factor is; the others follow by {@code stride}
   */
  static void subtractThree(
      double[] y, double[][] x, int first, double[] factors, int at, int stride) {
    double a = factors[at];
    double b = factors[at + stride];
    double c = factors[at + 2 * stride];
    if (a == 0 && b == 0 && c == 0) {
      return;
    }
    double[] p = x[first];
    double[] q = x[first + 1];
    double[] r = x[first + 2];
    // The compiler vectorises a loop only if its runs have been long, so short ones get their own.
    if (y.length < LONG) {
      for (int k = y.length - 1; k >= 0; k--) {
        y[k] -= a * p[k] + b * q[k] + c * r[k];
      }
      return;
    }
    for (int k = 0; k < y.length; k++) {
      y[k] -= a * p[k] + b * q[k] + c * r[k];
    }
  }

  static void subtract(double[] y, double factor, double[] x) {
    for (int k = 0; k < y.length; k++) {
      y[k] -= factor * x[k];
    }
  }

  static void scale(double[] y, double factor) {
    for (int k = 0; k < y.length; k++) {
      y[k] *= factor;
    }
  }
}
