package org.hogsag.statics.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A symmetric matrix of 6 x 6 blocks. It keeps the lower triangle of the order of elimination. */
public final class BlockMatrix {
  /** Unknowns of a node. */
  public static final int DOFS = 6;

  static final int BLOCK = DOFS * DOFS;

  private final Graph graph;
  private final Pattern pattern;

  /** For each node, ascending, itself and the neighbours that are eliminated after it. */
  private final int[][] rows;

  /** For each node, a block for each of those, row by row. */
  private final double[][] blocks;

  public BlockMatrix(Graph graph, Pattern pattern) {
    this.graph = graph;
    this.pattern = pattern;
    rows = new int[graph.size()][];
    blocks = new double[graph.size()][];
    for (int node = 0; node < graph.size(); node++) {
      int place = pattern.place(node);
      rows[node] =
          IntStream.concat(IntStream.of(node), IntStream.of(graph.neighbours(node)))
              .filter(other -> pattern.place(other) >= place)
              .sorted()
              .toArray();
      blocks[node] = new double[BLOCK * rows[node].length];
    }
  }

  /** What a matrix on this graph takes. */
  public static long bytes(Graph graph) {
    long links = IntStream.range(0, graph.size()).mapToLong(n -> graph.neighbours(n).length).sum();
    return Double.BYTES * BLOCK * (graph.size() + links / 2);
  }

  /** Adds a full symmetric matrix, with six rows for each of the nodes. */
  public void add(int[] nodes, double[] matrix) {
    int size = DOFS * nodes.length;
    for (int j = 0; j < nodes.length; j++) {
      double[] column = blocks[nodes[j]];
      for (int i = 0; i < nodes.length; i++) {
        if (pattern.place(nodes[i]) >= pattern.place(nodes[j])) {
          int start = BLOCK * Arrays.binarySearch(rows[nodes[j]], nodes[i]);
          for (int r = 0; r < DOFS; r++) {
            for (int c = 0; c < DOFS; c++) {
              column[start + DOFS * r + c] += matrix[(DOFS * i + r) * size + DOFS * j + c];
            }
          }
        }
      }
    }
  }

  public double diagonal(int unknown) {
    return blocks[unknown / DOFS][diagonalIndex(unknown)];
  }

  public void setDiagonal(int unknown, double value) {
    blocks[unknown / DOFS][diagonalIndex(unknown)] = value;
  }

  /**
   * Takes a node's six rows of the product with {@code x} from {@code y}.
   *
   * @param x for each unknown, its value in each case
   */
  public void subtractRows(int node, double[][] x, double[][] y) {
    for (int block = 0; block < rows[node].length; block++) {
      Rows.subtractBlock(y, 0, x, DOFS * rows[node][block], blocks[node], BLOCK * block, 1, DOFS);
    }
    for (int other : graph.neighbours(node)) {
      int block = Arrays.binarySearch(rows[other], node);
      if (block >= 0) {
        Rows.subtractBlock(y, 0, x, DOFS * other, blocks[other], BLOCK * block, DOFS, 1);
      }
    }
  }

  Pattern pattern() {
    return pattern;
  }

  int[] rows(int node) {
    return rows[node];
  }

  double[] blocks(int node) {
    return blocks[node];
  }

  private int diagonalIndex(int unknown) {
    int node = unknown / DOFS;
    return BLOCK * Arrays.binarySearch(rows[node], node) + (DOFS + 1) * (unknown % DOFS);
  }
}
