package org.hogsag.statics;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.hogsag.core.Progress;
import org.hogsag.statics.sparse.BlockMatrix;
import org.hogsag.statics.sparse.Cholesky;

/**
 * Cases that are solved together, with a row for each unknown. One thread uses it again and again.
 */
final class CaseBlock {
  /** Cases that are copied in or out together: a row's share of them fills two cache lines. */
  static final int TILE = 16;

  private static final double[] UNLOADED = {};

  private final int width;
  private final double[][] motions;

  /** Rotations are seldom loaded, so their rows are made only if needed. */
  private final double[][] forces;

  CaseBlock(int unknowns, int width) {
    this.width = width;
    motions = new double[unknowns][width];
    forces = new double[unknowns][];
    Arrays.fill(forces, UNLOADED);
  }

  /** What each case adds to a block. */
  static long bytesPerCase(int unknowns) {
    return 3L * Double.BYTES * unknowns / 2;
  }

  /** Any further cases of the block are left without load. */
  void load(int count, IntFunction<double[]> sides) {
    for (int first = 0; first < count; first += TILE) {
      double[][] tile = new double[Math.min(TILE, count - first)][];
      for (int k = 0; k < tile.length; k++) {
        tile[k] = sides.apply(first + k);
      }
      for (int i = 0; i < motions.length; i++) {
        for (int k = 0; k < tile.length; k++) {
          motions[i][first + k] = tile[k][i];
        }
      }
    }
    for (int i = 0; i < motions.length; i++) {
      Arrays.fill(motions[i], count, width, 0);
      if (forces[i] != UNLOADED) {
        System.arraycopy(motions[i], 0, forces[i], 0, width);
      } else if (isLoaded(motions[i])) {
        forces[i] = motions[i].clone();
      }
    }
  }

  /**
   * Solves, and returns each case's forces out of balance as a share of its loads.
   *
   * @param scales what each force is divided by
   */
  double[] solve(Cholesky factor, BlockMatrix matrix, double[] scales, Progress progress) {
    factor.solve(motions, progress);
    double[] applied = new double[width];
    double[] missing = new double[width];
    double[][] rows = new double[DOFS][width];
    for (int first = 0; first < motions.length; first += DOFS) {
      for (int dof = 0; dof < DOFS; dof++) {
        double[] force = forces[first + dof];
        Arrays.fill(rows[dof], 0);
        System.arraycopy(force, 0, rows[dof], 0, force.length);
        addSquares(applied, 1 / scales[first + dof], force);
      }
      matrix.subtractRows(first / DOFS, motions, rows);
      for (int dof = 0; dof < DOFS; dof++) {
        addSquares(missing, 1 / scales[first + dof], rows[dof]);
      }
    }
    Arrays.setAll(missing, k -> missing[k] == 0 ? 0 : Math.sqrt(missing[k] / applied[k]));
    return missing;
  }

  /** Gives each case's motions, in an array of its own. */
  void unload(int count, ObjIntConsumer<double[]> taker) {
    for (int first = 0; first < count; first += TILE) {
      double[][] tile = new double[Math.min(TILE, count - first)][motions.length];
      for (int i = 0; i < motions.length; i++) {
        for (int k = 0; k < tile.length; k++) {
          tile[k][i] = motions[i][first + k];
        }
      }
      for (int k = 0; k < tile.length; k++) {
        taker.accept(tile[k], first + k);
      }
    }
  }

  private static boolean isLoaded(double[] row) {
    for (double force : row) {
      if (force != 0) {
        return true;
      }
    }
    return false;
  }

  private static void addSquares(double[] sums, double factor, double[] row) {
    for (int k = 0; k < row.length; k++) {
      sums[k] += factor * factor * row[k] * row[k];
    }
  }
}
