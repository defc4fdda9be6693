package org.hogsag.statics.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hogsag.core.Progress;

/**
 * A fill-reducing order: a part is cut by a small separator, which is numbered after both sides.
 * The cut is the best of all planes square to x, y or z, and of all fronts of a breadth-first
 * search. Hulls are built on such planes; the fronts serve whatever is not.
 */
public final class NestedDissection {
  private static final int LEAF = 4;

  /** Coordinates nearer than this mostly share a plane. */
  private static final double GRAIN_M = 1e-3;

  /** Above 1, a cut pays more for being off centre. */
  private static final double BALANCE = 1;

  private final Graph graph;
  private final double[] coordinatesM;
  private final Progress progress;

  /** The nodes, of which each part is a range. It ends as the order. */
  private final int[] order;

  /** The inverse of the order. */
  private final int[] place;

  /** Nodes before {@code split} in {@code sorted} are on the near side, or in the separator. */
  private record Cut(int[] sorted, int split, double cost) {}

  private NestedDissection(Graph graph, double[] coordinatesM, Progress progress) {
    this.graph = graph;
    this.coordinatesM = coordinatesM;
    this.progress = progress;
    order = IntStream.range(0, graph.size()).toArray();
    place = order.clone();
  }

  /**
   * The nodes in the order of their elimination.
   *
   * @param coordinatesM three for each of the first nodes; any further nodes, such as the points
   *     that many nodes are tied to, come last
   */
  public static int[] order(Graph graph, double[] coordinatesM, Progress progress) {
    NestedDissection dissection = new NestedDissection(graph, coordinatesM, progress);
    dissection.dissect(0, coordinatesM.length / 3);
    return dissection.order;
  }

  /** Takes each connected piece of a range by itself. */
  private void dissect(int from, int to) {
    progress.checkCancelled();
    for (int start = from; to - start > LEAF; ) {
      int end = search(start, to, order[start]);
      if (end - start > LEAF) {
        bisect(start, end);
      }
      start = end;
    }
  }

  /** Moves what is connected to the root to the front, by level, and returns where it ends. */
  private int search(int from, int to, int root) {
    swap(from, place[root]);
    int end = from + 1;
    for (int next = from; next < end; next++) {
      for (int other : graph.neighbours(order[next])) {
        if (place[other] >= end && place[other] < to) {
          swap(end++, place[other]);
        }
      }
    }
    return end;
  }

  private void bisect(int from, int to) {
    search(from, to, order[to - 1]);
    Cut best = bestCut(from, to);
    for (int axis = 0; axis < 3; axis++) {
      sortAlong(axis, from, to);
      Cut cut = bestCut(from, to);
      best = cut.cost() < best.cost() ? cut : best;
    }
    arrange(from, best.sorted());
    int split = from + best.split();
    int[] separator =
        Arrays.stream(order, from, split).filter(node -> reach(node, to) >= split).toArray();
    int end = to;
    for (int i = separator.length - 1; i >= 0; i--) {
      swap(--end, place[separator[i]]);
    }
    dissect(from, end);
  }

  /** Tries every split of the range as it stands. */
  private Cut bestCut(int from, int to) {
    int size = to - from;
    int[] leaving = new int[size];
    int separator = 0;
    int bestSplit = 1;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int split = 1; split < size; split++) {
      leaving[reach(order[from + split - 1], to) - from]++;
      separator += 1 - leaving[split - 1];
      double sides = (split - separator + 0.5) * (size - split);
      double cost = separator / Math.pow(sides, BALANCE);
      if (cost < bestCost) {
        bestCost = cost;
        bestSplit = split;
      }
    }
    return new Cut(Arrays.copyOfRange(order, from, to), bestSplit, bestCost);
  }

  /** The last place before {@code to} of a node or its neighbours. */
  private int reach(int node, int to) {
    int last = place[node];
    for (int other : graph.neighbours(node)) {
      if (place[other] > last && place[other] < to) {
        last = place[other];
      }
    }
    return last;
  }

  private void sortAlong(int axis, int from, int to) {
    long[] keys = new long[to - from];
    for (int i = 0; i < keys.length; i++) {
      long grains = (int) Math.round(coordinatesM[3 * order[from + i] + axis] / GRAIN_M);
      keys[i] = grains << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    Arrays.setAll(sorted, i -> order[from + (int) keys[i]]);
    arrange(from, sorted);
  }

  private void arrange(int from, int[] nodes) {
    for (int i = 0; i < nodes.length; i++) {
      order[from + i] = nodes[i];
      place[nodes[i]] = from + i;
    }
  }

  private void swap(int first, int second) {
    int node = order[first];
    order[first] = order[second];
    order[second] = node;
    place[order[first]] = first;
    place[node] = second;
  }
}
