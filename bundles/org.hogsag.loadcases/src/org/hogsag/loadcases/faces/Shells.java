package org.hogsag.loadcases.faces;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;

/**
 * The two sides of each shell of a mesh, and how they meet. Side {@code 2 e} of element {@code e}
 * is the one that its normal points to, and {@code 2 e + 1} the other.
 */
final class Shells {
  private static final double NO_AREA_M2 = 1e-10;

  private final Mesh mesh;
  private final BitSet peeled = new BitSet();
  private int[] elements;
  private final Vector3D[] centroids;
  private final Vector3D[] normals;

  /** The shells at node n are {@code atNodes[firstAtNode[n]]} up to the next node's first. */
  private final int[] firstAtNode;

  private final int[] atNodes;

  Shells(Mesh mesh) {
    this.mesh = mesh;
    elements =
        IntStream.range(0, mesh.elementCount())
            .filter(e -> mesh.isShell(e) && mesh.areaVectorM2(e).getNorm() > NO_AREA_M2)
            .toArray();
    centroids = new Vector3D[mesh.elementCount()];
    normals = new Vector3D[mesh.elementCount()];
    firstAtNode = new int[mesh.nodeCount() + 1];
    for (int element : elements) {
      centroids[element] = mesh.centroidM(element);
      normals[element] = mesh.areaVectorM2(element).normalize();
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        firstAtNode[mesh.node(element, corner) + 1]++;
      }
    }
    Arrays.parallelPrefix(firstAtNode, Integer::sum);
    atNodes = new int[firstAtNode[mesh.nodeCount()]];
    int[] next = firstAtNode.clone();
    for (int element : elements) {
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        atNodes[next[mesh.node(element, corner)]++] = element;
      }
    }
  }

  static int element(int side) {
    return side / 2;
  }

  static int opposite(int side) {
    return side ^ 1;
  }

  Mesh mesh() {
    return mesh;
  }

  /**
   * Takes away each of the candidates that has a free edge, until none has. The ends of the mesh do
   * not count as free.
   */
  void peel(IntPredicate candidates) {
    Mesh.Bounds bounds = mesh.bounds();
    IntPredicate atEnd =
        node ->
            Math.min(mesh.xM(node) - bounds.minM().getX(), bounds.maxM().getX() - mesh.xM(node))
                < Boundaries.END_TOLERANCE_M;
    Deque<Integer> waiting = new ArrayDeque<>();
    IntStream.of(elements).filter(candidates).forEach(waiting::add);
    while (!waiting.isEmpty()) {
      int element = waiting.remove();
      if (!peeled.get(element) && hasFreeEdge(element, atEnd)) {
        peeled.set(element);
        for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
          IntStream.of(onEdge(mesh.node(element, corner), edgeEnd(element, corner)))
              .filter(candidates)
              .forEach(waiting::add);
        }
      }
    }
    elements = IntStream.of(elements).filter(element -> !peeled.get(element)).toArray();
  }

  /** Those with an area, less any that were peeled. */
  int[] elements() {
    return elements;
  }

  Vector3D centroidM(int element) {
    return centroids[element];
  }

  /** Points from the shell into the space on this side. */
  Vector3D normal(int side) {
    return side % 2 == 0 ? normals[element(side)] : normals[element(side)].negate();
  }

  /** The node at the far end of the edge that starts at a corner. */
  int edgeEnd(int element, int corner) {
    return mesh.node(element, (corner + 1) % mesh.cornerCount(element));
  }

  /** The shells that have an edge between two nodes. */
  int[] onEdge(int from, int to) {
    int[] found = new int[firstAtNode[from + 1] - firstAtNode[from]];
    int count = 0;
    for (int at = firstAtNode[from]; at < firstAtNode[from + 1]; at++) {
      if (!peeled.get(atNodes[at]) && hasEdge(atNodes[at], from, to)) {
        found[count++] = atNodes[at];
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The side that a fly walking over an edge of this side comes to; -1 at a free edge. */
  int across(int side, int corner) {
    int element = element(side);
    int from = mesh.node(element, corner);
    int to = edgeEnd(element, corner);
    Vector3D start = mesh.positionM(from);
    Vector3D up = normal(side);
    Vector3D edge = mesh.positionM(to).subtract(start);
    if (edge.getNormSq() == 0) {
      return side;
    }
    Vector3D inward = up.crossProduct(edge).normalize().scalarMultiply(side % 2 == 0 ? 1 : -1);
    int met = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int other : onEdge(from, to)) {
      Vector3D away = centroids[other].subtract(start);
      double angle = Math.atan2(-away.dotProduct(up), -away.dotProduct(inward)) + Math.PI;
      if (other != element && angle < least) {
        least = angle;
        Vector3D back = new Vector3D(Math.sin(angle), inward, -Math.cos(angle), up);
        met = 2 * other + (normals[other].dotProduct(back) > 0 ? 0 : 1);
      }
    }
    return met;
  }

  private boolean hasFreeEdge(int element, IntPredicate atEnd) {
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      int from = mesh.node(element, corner);
      int to = edgeEnd(element, corner);
      if (!(atEnd.test(from) && atEnd.test(to)) && onEdge(from, to).length == 1) {
        return true;
      }
    }
    return false;
  }

  private boolean hasEdge(int element, int from, int to) {
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      int a = mesh.node(element, corner);
      int b = edgeEnd(element, corner);
      if (a == from && b == to || a == to && b == from) {
        return true;
      }
    }
    return false;
  }
}
