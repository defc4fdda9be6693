package org.hogsag.statics.sparse;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where the Cholesky factor has entries. Consecutive nodes with nearly the same rows form a dense
 * panel. All numbers here are places in the order of elimination, and count nodes, not unknowns.
 */
public final class Pattern {
  /** Wider panels multiply faster, but their diagonal blocks cost more. */
  private static final int WIDEST = 30;

  /** Panels up to this width are too slow to be worth keeping exact. */
  private static final int NARROW = 6;

  private static final double ZEROS_IF_NARROW = 0.3;
  private static final double ZEROS = 0.06;

  /** The columns from {@code first}; {@code rows} ascends, and begins with those columns. */
  record Panel(int first, int width, int[] rows) {}

  private final Graph graph;
  private final int[] order;
  private final int[] place;
  private final List<Panel> panels = new ArrayList<>();
  private double operations;

  /** The order is changed only in ways that keep its fill. */
  public Pattern(Graph graph, int[] givenOrder) {
    this.graph = graph;
    order = postorder(givenOrder, parents(graph, givenOrder));
    place = inverse(order);
    findPanels(parents(graph, order));
  }

  public int nodeCount() {
    return order.length;
  }

  /** The numbers that the factor stores. */
  public long entries() {
    return panels.stream().mapToLong(p -> (long) DOFS * DOFS * p.width() * p.rows().length).sum();
  }

  /** Multiplications and additions of the factorisation, not counting those on stored zeros. */
  public double operations() {
    return operations;
  }

  List<Panel> panels() {
    return panels;
  }

  int node(int at) {
    return order[at];
  }

  int place(int node) {
    return place[node];
  }

  /** The elimination tree, by Liu's algorithm. A root's parent is the number of nodes. */
  private static int[] parents(Graph graph, int[] order) {
    int size = order.length;
    int[] place = inverse(order);
    int[] parents = new int[size];
    Arrays.fill(parents, size);
    int[] ancestors = parents.clone();
    for (int column = 0; column < size; column++) {
      for (int other : graph.neighbours(order[column])) {
        for (int at = place[other]; at < column; ) {
          int next = ancestors[at];
          ancestors[at] = column;
          if (next == size) {
            parents[at] = column;
          }
          at = next;
        }
      }
    }
    return parents;
  }

  private static int[] postorder(int[] order, int[] parents) {
    int size = order.length;
    int[] subtree = new int[size + 1];
    for (int at = 0; at < size; at++) {
      subtree[parents[at]] += ++subtree[at];
    }
    int[] free = new int[size + 1];
    free[size] = size;
    int[] sorted = new int[size];
    for (int at = size - 1; at >= 0; at--) {
      free[at] = free[parents[at]] - 1;
      free[parents[at]] -= subtree[at];
      sorted[free[at]] = order[at];
    }
    return sorted;
  }

  private static int[] inverse(int[] order) {
    int[] place = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      place[order[at]] = at;
    }
    return place;
  }

  private void findPanels(int[] parents) {
    // In postorder the columns that wait for their parent form a stack.
    List<int[]> waiting = new ArrayList<>();
    int[] seen = new int[order.length];
    Arrays.fill(seen, -1);
    int[] scratch = new int[order.length];
    int[] previous = {};
    int first = 0;
    long exact = 0;
    for (int column = 0; column < order.length; column++) {
      int[] below = rowsBelow(column, waiting, seen, scratch);
      int width = column - first + 1;
      double stored = width * (below.length + (width + 1) / 2.0);
      double zeros = 1 - (exact + below.length + 1) / stored;
      if (width > 1
          && (parents[column - 1] != column
              || width > WIDEST
              || zeros > (width <= NARROW ? ZEROS_IF_NARROW : ZEROS))) {
        addPanel(first, column, previous);
        first = column;
        exact = 0;
      }
      exact += below.length + 1;
      for (int dof = 1; dof <= DOFS; dof++) {
        operations += Math.pow(DOFS * below.length + dof, 2);
      }
      previous = below;
    }
    addPanel(first, order.length, previous);
  }

  private int[] rowsBelow(int column, List<int[]> waiting, int[] seen, int[] scratch) {
    int count = 0;
    seen[column] = column;
    for (int other : graph.neighbours(order[column])) {
      if (place[other] > column) {
        seen[place[other]] = column;
        scratch[count++] = place[other];
      }
    }
    while (!waiting.isEmpty() && waiting.get(waiting.size() - 1)[0] == column) {
      for (int row : waiting.remove(waiting.size() - 1)) {
        if (seen[row] != column) {
          seen[row] = column;
          scratch[count++] = row;
        }
      }
    }
    int[] below = Arrays.copyOf(scratch, count);
    Arrays.sort(below);
    if (count > 0) {
      waiting.add(below);
    }
    return below;
  }

  private void addPanel(int first, int end, int[] below) {
    int width = end - first;
    int[] rows = new int[width + below.length];
    Arrays.setAll(rows, i -> i < width ? first + i : below[i - width]);
    panels.add(new Panel(first, width, rows));
  }
}
