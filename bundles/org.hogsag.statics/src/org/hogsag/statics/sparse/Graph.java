package org.hogsag.statics.sparse;

import java.util.Arrays;
import java.util.List;

/** Which nodes share an element. */
public final class Graph {
  private final int[][] neighbours;

  /** Joins every two nodes of each clique. */
  public Graph(int size, List<int[]> cliques) {
    int[] counts = new int[size];
    for (int[] clique : cliques) {
      for (int node : clique) {
        counts[node] += clique.length - 1;
      }
    }
    neighbours = new int[size][];
    Arrays.setAll(neighbours, node -> new int[counts[node]]);
    for (int[] clique : cliques) {
      for (int node : clique) {
        for (int other : clique) {
          if (other != node) {
            neighbours[node][--counts[node]] = other;
          }
        }
      }
    }
    Arrays.setAll(neighbours, node -> distinct(neighbours[node]));
  }

  public int size() {
    return neighbours.length;
  }

  /** Ascending, and not to be changed. */
  public int[] neighbours(int node) {
    return neighbours[node];
  }

  private static int[] distinct(int[] values) {
    Arrays.sort(values);
    int count = 0;
    for (int value : values) {
      if (count == 0 || values[count - 1] != value) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }
}
