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
    for (int top = 0; top < DOFS * panel.rows().length; top += DOFS) {
      int rows = DOFS * panel.rows()[top / DOFS];
      for (int j = 0; j < Math.min(top, width); j += DOFS) {
        Rows.subtractBlock(x, rows, x, own + j, l, top * width + j, width, 1);
      }
      for (int i = top; top < width && i < top + DOFS; i++) {
        for (int j = top; j < i; j++) {
          Rows.subtract(x[own + i], l[i * width + j], x[own + j]);
        }
        Rows.scale(x[own + i], 1 / l[i * width + i]);
      }
    }
  }

  private static void backward(Panel panel, double[] l, double[][] x) {
    int width = DOFS * panel.width();
    int own = DOFS * panel.first();
    for (int top = DOFS * (panel.rows().length - 1); top >= 0; top -= DOFS) {
      for (int j = top + DOFS - 1; top < width && j >= top; j--) {
        for (int i = j + 1; i < top + DOFS; i++) {
          Rows.subtract(x[own + j], l[i * width + j], x[own + i]);
        }
        Rows.scale(x[own + j], 1 / l[j * width + j]);
      }
      int rows = DOFS * panel.rows()[top / DOFS];
      for (int j = 0; j < Math.min(top, width); j += DOFS) {
        Rows.subtractBlock(x, own + j, x, rows, l, top * width + j, 1, width);
      }
    }
  }
}
