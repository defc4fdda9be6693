package org.hogsag.statics.elements;

import static org.hogsag.statics.elements.Element.DOFS;

import java.util.stream.IntStream;

/** Gives the stress at one point of an element from the motions of its nodes. */
public final class StressGauge {
  private static final int[] LOCAL_FIRST = {0, 1, 0, 0, 1};
  private static final int[] LOCAL_SECOND = {0, 1, 1, 2, 2};
  private static final int[] SHIP_FIRST = {0, 1, 2, 0, 0, 1};
  private static final int[] SHIP_SECOND = {0, 1, 2, 1, 2, 2};
  private static final int COMPONENTS = 6;

  /** The unknowns of the mesh that matter. */
  private final int[] unknowns;

  /** For each of those, what it adds to each component. */
  private final double[] weights;

  StressGauge(Frame frame, double[][] rows, int[] nodes) {
    double[][] axes = {frame.first().toArray(), frame.second().toArray(), frame.third().toArray()};
    int[] columns = IntStream.range(0, rows[0].length).filter(j -> matters(rows, j)).toArray();
    unknowns = IntStream.of(columns).map(j -> DOFS * nodes[j / DOFS] + j % DOFS).toArray();
    weights = new double[COMPONENTS * columns.length];
    for (int row = 0; row < rows.length; row++) {
      double[] a = axes[LOCAL_FIRST[row]];
      double[] b = axes[LOCAL_SECOND[row]];
      for (int c = 0; c < COMPONENTS; c++) {
        double share = a[SHIP_FIRST[c]] * b[SHIP_SECOND[c]];
        share += row < 2 ? 0 : b[SHIP_FIRST[c]] * a[SHIP_SECOND[c]];
        for (int j = 0; j < columns.length; j++) {
          weights[COMPONENTS * j + c] += share * rows[row][columns[j]];
        }
      }
    }
  }

  /**
   * The components xx, yy, zz, xy, xz and yz in ship axes, N/mm2.
   *
   * @param motions six for each node of the mesh
   */
  public double[] read(double[] motions) {
    double xx = 0;
    double yy = 0;
    double zz = 0;
    double xy = 0;
    double xz = 0;
    double yz = 0;
    for (int j = 0, at = 0; j < unknowns.length; j++, at += COMPONENTS) {
      double motion = motions[unknowns[j]];
      xx += weights[at] * motion;
      yy += weights[at + 1] * motion;
      zz += weights[at + 2] * motion;
      xy += weights[at + 3] * motion;
      xz += weights[at + 4] * motion;
      yz += weights[at + 5] * motion;
    }
    return new double[] {xx, yy, zz, xy, xz, yz};
  }

  private static boolean matters(double[][] rows, int column) {
    for (double[] row : rows) {
      if (row[column] != 0) {
        return true;
      }
    }
    return false;
  }
}
