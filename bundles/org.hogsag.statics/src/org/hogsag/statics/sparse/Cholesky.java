package org.hogsag.statics.sparse;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import java.util.Arrays;
import java.util.List;
import org.hogsag.core.Progress;
import org.hogsag.statics.sparse.Pattern.Panel;

/** The factor L of K = L L'. Several threads may solve with it at once. */
public final class Cholesky {
  private final Pattern pattern;
  private final List<double[]> values;

  /**
   * @throws SingularException if a pivot vanishes
   */
  public Cholesky(BlockMatrix matrix, int threads, Progress progress) {
    pattern = matrix.pattern();
    values = new Factoriser(matrix).run(threads, progress);
  }

  /**
   * Replaces right-hand sides by their solutions, in one pass over the factor each way.
   *
   * @param sides for each unknown, its value in each case
   */
  public void solve(double[][] sides, Progress progress) {
    double[][] x = new double[sides.length][];
    Arrays.setAll(x, i -> sides[DOFS * pattern.node(i / DOFS) + i % DOFS]);
    for (int p = 0; p < values.size(); p++) {
      progress.checkCancelled();
      forward(pattern.panels().get(p), values.get(p), x);
    }
    for (int p = values.size() - 1; p >= 0; p--) {
      progress.checkCancelled();
      backward(pattern.panels().get(p), values.get(p), x);
    }
  }

  private static void forward(Panel panel, double[] l, double[][] x) {
    int width = DOFS * panel.width();
    int own = DOFS * panel.first();
    for (int i = 0; i < DOFS * panel.rows().length; i++) {
      double[] y = x[DOFS * panel.rows()[i / DOFS] + i % DOFS];
      int j = 0;
      for (; j + 3 <= Math.min(i, width); j += 3) {
        Rows.subtractThree(y, x, own + j, l, i * width + j, 1);
      }
      if (i < width) {
        for (; j < i; j++) {
          Rows.subtract(y, l[i * width + j], x[own + j]);
        }
        Rows.scale(y, 1 / l[i * width + i]);
      }
    }
  }

  private static void backward(Panel panel, double[] l, double[][] x) {
    int width = DOFS * panel.width();
    int own = DOFS * panel.first();
    for (int i = DOFS * panel.rows().length - 3; i >= 0; i -= 3) {
      for (int j = i + 2; i < width && j >= i; j--) {
        for (int k = j + 1; k <= i + 2; k++) {
          Rows.subtract(x[own + j], l[k * width + j], x[own + k]);
        }
        Rows.scale(x[own + j], 1 / l[j * width + j]);
      }
      int first = DOFS * panel.rows()[i / DOFS] + i % DOFS;
      for (int j = 0; j < Math.min(i, width); j++) {
        Rows.subtractThree(x[own + j], x, first, l, i * width + j, width);
      }
    }
  }
}
