package org.hogsag.statics.sparse;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

/**
 * Operations on one unknown's values in many cases. The compiler turns these loops into vector
 * instructions, as it does not with longer ones. For the narrow panels that most nodes are in, they
 * are several times faster than dgemm.
 */
final class Rows {
  private static final int LONG = 24;

  private Rows() {}

  /**
   * Takes a 6 x 6 block times six rows of {@code x} from six rows of {@code y}.
   *
   * @param at where the block starts in {@code factors}
   * @param down its step from one row of y to the next, as is {@code across} for those of x
   */
  static void subtractBlock(
      double[][] y,
      int to,
      double[][] x,
      int from,
      double[] factors,
      int at,
      int down,
      int across) {
    for (int column = 0; column < DOFS; column += 3) {
      for (int row = 0; row < DOFS; row += 2) {
        subtractSix(
            y,
            to + row,
            x,
            from + column,
            factors,
            at + row * down + column * across,
            down,
            across);
      }
    }
  }

  /** The same for a block of 2 x 3, which just fits the registers. */
  private static void subtractSix(
      double[][] y,
      int to,
      double[][] x,
      int from,
      double[] factors,
      int at,
      int down,
      int across) {
    double a = -factors[at];
    double b = -factors[at + across];
    double c = -factors[at + 2 * across];
    double d = -factors[at + down];
    double e = -factors[at + down + across];
    double f = -factors[at + down + 2 * across];
    if (a == 0 && b == 0 && c == 0 && d == 0 && e == 0 && f == 0) {
      return;
    }
    double[] u = y[to];
    double[] v = y[to + 1];
    double[] p = x[from];
    double[] q = x[from + 1];
    double[] r = x[from + 2];
    // The compiler vectorises a loop only if its runs have been long, so short ones get their own.
    if (u.length < LONG) {
      for (int k = u.length - 1; k >= 0; k--) {
        u[k] = Math.fma(a, p[k], Math.fma(b, q[k], Math.fma(c, r[k], u[k])));
        v[k] = Math.fma(d, p[k], Math.fma(e, q[k], Math.fma(f, r[k], v[k])));
      }
      return;
    }
    for (int k = 0; k < u.length; k++) {
      double first = p[k];
      double second = q[k];
      double third = r[k];
      u[k] = Math.fma(a, first, Math.fma(b, second, Math.fma(c, third, u[k])));
      v[k] = Math.fma(d, first, Math.fma(e, second, Math.fma(f, third, v[k])));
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
