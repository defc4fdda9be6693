package org.hogsag.statics;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Support;
import org.hogsag.statics.sparse.Graph;

/**
 * Six unknowns for each node, and then for each tie's point. Those that are supported, or that
 * follow a tie or the first node of a rigid body, stay in the equations as x = 0, so that all
 * blocks have one size.
 */
final class Unknowns {
  /** One unknown's part in a tied motion. */
  private record Term(int unknown, double factor) {}

  private final Mesh mesh;
  private final List<EndTie> ties;
  private final boolean[] supported;

  /** The point or node that each unknown follows, or -1. */
  private final int[] master;

  Unknowns(Mesh mesh, Constraints constraints, List<int[]> rigidBodies) {
    this.mesh = mesh;
    ties = constraints.ties();
    supported = new boolean[size()];
    master = new int[size()];
    Arrays.fill(master, -1);
    for (Support support : constraints.supports()) {
      support.fixed().forEach(dof -> supported[DOFS * support.node() + dof.ordinal()] = true);
    }
    for (int tie = 0; tie < ties.size(); tie++) {
      int point = mesh.nodeCount() + tie;
      ties.get(tie).fixed().forEach(dof -> supported[DOFS * point + dof.ordinal()] = true);
      for (int node : ties.get(tie).nodes()) {
        for (Dof dof : ties.get(tie).tied()) {
          tie(DOFS * node + dof.ordinal(), point);
        }
      }
    }
    for (int[] body : rigidBodies) {
      for (int i = DOFS; i < DOFS * body.length; i++) {
        tie(DOFS * body[i / DOFS] + i % DOFS, body[0]);
      }
    }
  }

  private void tie(int unknown, int point) {
    if (supported[unknown] || master[unknown] >= 0 && master[unknown] != point) {
      throw new InputException("The model is held twice over at " + place(unknown / DOFS));
    }
    master[unknown] = point;
  }

  int size() {
    return DOFS * (mesh.nodeCount() + ties.size());
  }

  int tieCount() {
    return ties.size();
  }

  boolean isFree(int unknown) {
    return !supported[unknown] && master[unknown] < 0;
  }

  boolean isSupported(int node) {
    return IntStream.range(0, DOFS).anyMatch(dof -> supported[DOFS * node + dof]);
  }

  Graph graph() {
    return new Graph(
        size() / DOFS, IntStream.range(0, mesh.elementCount()).mapToObj(this::nodes).toList());
  }

  /** An element's nodes, and then the points that they follow. */
  int[] nodes(int element) {
    int[] own = mesh.nodes(element);
    List<Integer> points = new ArrayList<>();
    for (int node : own) {
      for (int axis = 0; axis < 3; axis++) {
        int point = master[DOFS * node + axis];
        if (point >= 0
            && !points.contains(point)
            && IntStream.of(own).noneMatch(it -> it == point)) {
          points.add(point);
        }
      }
    }
    int[] all = Arrays.copyOf(own, own.length + points.size());
    for (int i = 0; i < points.size(); i++) {
      all[own.length + i] = points.get(i);
    }
    return all;
  }

  /** An element's stiffness for the free unknowns of its {@link #nodes}. */
  double[] constrained(int element, int[] nodes, double[] stiffness) {
    int own = DOFS * mesh.cornerCount(element);
    int size = DOFS * nodes.length;
    double[] matrix = new double[size * size];
    for (int row = 0; row < own; row++) {
      System.arraycopy(stiffness, row * own, matrix, row * size, own);
    }
    for (int i = 0; i < own; i++) {
      for (Term term : terms(DOFS * nodes[i / DOFS] + i % DOFS)) {
        int to = DOFS * Arrays.stream(nodes).boxed().toList().indexOf(term.unknown() / DOFS);
        to += term.unknown() % DOFS;
        for (int k = 0; k < size; k++) {
          matrix[to * size + k] += term.factor() * matrix[i * size + k];
        }
        for (int k = 0; k < size; k++) {
          matrix[k * size + to] += term.factor() * matrix[k * size + i];
        }
      }
    }
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size && !isFree(DOFS * nodes[i / DOFS] + i % DOFS); k++) {
        matrix[i * size + k] = 0;
        matrix[k * size + i] = 0;
      }
    }
    return matrix;
  }

  /** Passes the forces on tied nodes to their points, and drops those that supports take. */
  void constrain(double[] forces) {
    // The points come last, so they have all their forces before their supports are met.
    for (int unknown = 0; unknown < forces.length; unknown++) {
      if (!isFree(unknown)) {
        for (Term term : terms(unknown)) {
          forces[term.unknown()] += term.factor() * forces[unknown];
        }
        forces[unknown] = 0;
      }
    }
  }

  /** Moves the tied nodes with their points. */
  void follow(double[] motions) {
    for (int unknown = 0; unknown < motions.length; unknown++) {
      if (master[unknown] >= 0) {
        for (Term term : terms(unknown)) {
          motions[unknown] += term.factor() * motions[term.unknown()];
        }
      }
    }
  }

  /** Names a node or a tie's point for the user. */
  String place(int node) {
    if (node >= mesh.nodeCount()) {
      return "the point of end tie '" + ties.get(node - mesh.nodeCount()).name() + "'";
    }
    String member =
        IntStream.range(0, mesh.elementCount())
            .filter(element -> Arrays.stream(mesh.nodes(element)).anyMatch(it -> it == node))
            .mapToObj(element -> " of '" + mesh.property(element).name() + "'")
            .findFirst()
            .orElse("");
    return String.format(
        Locale.ROOT,
        "node %d%s (x = %.2f, y = %.2f, z = %.2f m)",
        mesh.nodeId(node),
        member,
        mesh.xM(node),
        mesh.yM(node),
        mesh.zM(node));
  }

  /** Such as "move along z". */
  static String motion(int unknown) {
    Dof dof = Dof.values()[unknown % DOFS];
    return (dof.isRotation() ? "turn about " : "move along ") + "xyz".charAt(dof.axis());
  }

  private List<Term> terms(int unknown) {
    int point = master[unknown];
    if (point < 0) {
      return List.of();
    }
    if (unknown % DOFS >= 3) {
      return List.of(new Term(DOFS * point + unknown % DOFS, 1));
    }
    Vector3D pointM =
        point < mesh.nodeCount()
            ? mesh.positionM(point)
            : ties.get(point - mesh.nodeCount()).pointM();
    double[] armM = mesh.positionM(unknown / DOFS).subtract(pointM).toArray();
    int axis = unknown % DOFS;
    int next = (axis + 1) % 3;
    int last = (axis + 2) % 3;
    return List.of(
        new Term(DOFS * point + axis, 1),
        new Term(DOFS * point + 3 + next, armM[last]),
        new Term(DOFS * point + 3 + last, -armM[next]));
  }
}
