package org.hogsag.statics.sparse;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import java.util.List;
import java.util.function.IntFunction;
import org.hogsag.core.Progress;
import org.hogsag.statics.sparse.Pattern.Panel;

/** The factor L of K = L L'. Several threads may solve with it at once. */
public final class Cholesky {
  /** Rows, in nodes, of one matrix product. */
  private static final int STRIP = 160;

  private final Pattern pattern;
  private final List<double[]> values;

  /**
   * @throws SingularException if a pivot vanishes
   */
  public Cholesky(BlockMatrix matrix, int threads, Progress progress) {
    pattern = matrix.pattern();
    values = new Factoriser(matrix).run(threads, progress);
  }

  /** Solves for all right-hand sides in one pass over the factor, and gives each on demand. */
  public IntFunction<double[]> solve(List<double[]> sides, Progress progress) {
    int count = sides.size();
    int size = DOFS * pattern.nodeCount();
    // The sides are interleaved, so that a node's unknowns are one dense block.
    double[] x = new double[Math.multiplyExact(size, count)];
    for (int node = 0; node < pattern.nodeCount(); node++) {
      int start = DOFS * pattern.place(node) * count;
      for (int side = 0; side < count; side++) {
        double[] given = sides.get(side);
        for (int dof = 0; dof < DOFS; dof++) {
          x[start + dof * count + side] = given[DOFS * node + dof];
        }
      }
    }
    double[] scratch = new double[DOFS * STRIP * count];
    for (int p = 0; p < values.size(); p++) {
      progress.checkCancelled();
      forward(pattern.panels().get(p), values.get(p), x, count, scratch);
    }
    for (int p = values.size() - 1; p >= 0; p--) {
      progress.checkCancelled();
      backward(pattern.panels().get(p), values.get(p), x, count, scratch);
    }
    return side -> {
      double[] solution = new double[size];
      for (int at = 0; at < pattern.nodeCount(); at++) {
        for (int dof = 0; dof < DOFS; dof++) {
          solution[DOFS * pattern.node(at) + dof] = x[(DOFS * at + dof) * count + side];
        }
      }
      return solution;
    };
  }

  private static void forward(Panel panel, double[] l, double[] x, int count, double[] scratch) {
    int width = DOFS * panel.width();
    int node = DOFS * count;
    int own = panel.first() * node;
    timesDiagonal("N", panel, l, x, count, scratch);
    for (int top = panel.width(); top < panel.rows().length; top += STRIP) {
      int height = Math.min(STRIP, panel.rows().length - top);
      Dense.BLAS.dgemm(
          "N",
          "N",
          count,
          DOFS * height,
          width,
          1,
          x,
          own,
          count,
          l,
          DOFS * top * width,
          width,
          0,
          scratch,
          0,
          count);
      for (int i = 0; i < height; i++) {
        int to = panel.rows()[top + i] * node;
        for (int k = 0; k < node; k++) {
          x[to + k] -= scratch[i * node + k];
        }
      }
    }
  }

  private static void backward(Panel panel, double[] l, double[] x, int count, double[] scratch) {
    int width = DOFS * panel.width();
    int node = DOFS * count;
    for (int top = panel.width(); top < panel.rows().length; top += STRIP) {
      int height = Math.min(STRIP, panel.rows().length - top);
      for (int i = 0; i < height; i++) {
        System.arraycopy(x, panel.rows()[top + i] * node, scratch, i * node, node);
      }
      Dense.BLAS.dgemm(
          "N",
          "T",
          count,
          width,
          DOFS * height,
          -1,
          scratch,
          0,
          count,
          l,
          DOFS * top * width,
          width,
          1,
          x,
          panel.first() * node,
          count);
    }
    timesDiagonal("T", panel, l, x, count, scratch);
  }

  private static void timesDiagonal(
      String transpose, Panel panel, double[] l, double[] x, int count, double[] scratch) {
    int width = DOFS * panel.width();
    int own = DOFS * panel.first() * count;
    Dense.BLAS.dgemm(
        "N", transpose, count, width, width, 1, x, own, count, l, 0, width, 0, scratch, 0, count);
    System.arraycopy(scratch, 0, x, own, width * count);
  }
}
