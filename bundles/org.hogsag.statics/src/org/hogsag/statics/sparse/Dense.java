package org.hogsag.statics.sparse;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.JavaBLAS;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The dense kernels. */
public final class Dense {
  /**
   * Always the pure Java one: a system's BLAS is often the slow reference one. It uses vector
   * instructions if Java has the module jdk.incubator.vector.
   */
  public static final BLAS BLAS = quietBlas();

  private Dense() {}

  /** The library warns of each faster implementation that it does not find. */
  private static BLAS quietBlas() {
    Logger log = Logger.getLogger("dev.ludovic.netlib.blas.InstanceBuilder");
    Level level = log.getLevel();
    log.setLevel(Level.OFF);
    try {
      return JavaBLAS.getInstance();
    } finally {
      log.setLevel(level);
    }
  }

  /**
   * Replaces the lower triangle of the first rows of {@code a} by its Cholesky factor.
   *
   * @param least for each row, the pivot at or below which the matrix counts as singular
   * @return the row of such a pivot, or -1
   */
  static int factorise(double[] a, int size, double[] least) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        a[i * size + j] = (a[i * size + j] - dot(a, i * size, a, j * size, j)) / a[j * size + j];
      }
      double pivot = a[i * size + i] - dot(a, i * size, a, i * size, i);
      if (!(pivot > least[i])) {
        return i;
      }
      a[i * size + i] = Math.sqrt(pivot);
    }
    return -1;
  }

  /** The inverse of a lower triangle, which turns solving with it into a matrix product. */
  static double[] inverse(double[] lower, int size) {
    double[] inverse = new double[size * size];
    double[] column = new double[size];
    for (int j = 0; j < size; j++) {
      for (int i = j; i < size; i++) {
        column[i] =
            (i == j ? 1 : -dot(lower, i * size + j, column, j, i - j)) / lower[i * size + i];
        inverse[i * size + j] = column[i];
      }
    }
    return inverse;
  }

  private static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k + 1 < count; k += 2) {
      even += a[fromA + k] * b[fromB + k];
      odd += a[fromA + k + 1] * b[fromB + k + 1];
    }
    return even + odd + (k < count ? a[fromA + k] * b[fromB + k] : 0);
  }
}
