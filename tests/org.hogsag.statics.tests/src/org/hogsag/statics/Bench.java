package org.hogsag.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.Progress;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesh.Support;

/** Builds small models. The benchmarks' consistent units are read as kN and m. */
final class Bench {
  final MeshBuilder builder = Mesh.builder();
  final List<EndTie> ties = new ArrayList<>();
  final List<int[]> rigidBodies = new ArrayList<>();
  private final List<Support> supports = new ArrayList<>();

  static Material material(double modulusKPa, double poisson) {
    return new Material("test", modulusKPa / 1e3, poisson, 1, OptionalDouble.empty());
  }

  int shell(double modulusKPa, double poisson, double thicknessM) {
    return builder.property(
        new Property.Shell("plate", material(modulusKPa, poisson), 1e3 * thicknessM));
  }

  /** The nodes of a surface, by their two counts. */
  int[][] grid(
      int property,
      int along,
      int across,
      boolean triangles,
      BiFunction<Integer, Integer, Vector3D> at) {
    int[][] nodes = new int[along + 1][across + 1];
    for (int i = 0; i <= along; i++) {
      for (int j = 0; j <= across; j++) {
        Vector3D point = at.apply(i, j);
        nodes[i][j] = builder.node(point.getX(), point.getY(), point.getZ());
        if (i > 0 && j > 0) {
          facet(
              property,
              triangles,
              nodes[i - 1][j - 1],
              nodes[i][j - 1],
              nodes[i][j],
              nodes[i - 1][j]);
        }
      }
    }
    return nodes;
  }

  void facet(int property, boolean triangles, int... corners) {
    if (triangles) {
      builder.shell(property, corners[0], corners[1], corners[2]);
      builder.shell(property, corners[0], corners[2], corners[3]);
    } else {
      builder.shell(property, corners);
    }
  }

  void hold(int node, Dof... dofs) {
    supports.add(new Support(node, Set.of(dofs)));
  }

  void clamp(int... nodes) {
    for (int node : nodes) {
      hold(node, Dof.values());
    }
  }

  Mesh mesh() {
    return builder.build();
  }

  Equations equations() {
    return new Equations(mesh(), new Constraints(ties, supports), rigidBodies, Progress.NONE);
  }

  Deformation solve(Consumer<Loads> loading) {
    Loads loads = new Loads(mesh());
    loading.accept(loads);
    Deformation[] answer = new Deformation[1];
    equations()
        .factorise(2, Long.MAX_VALUE, Progress.NONE)
        .solve(
            List.of(new LoadStep("test", "", () -> loads)),
            (it, i) -> answer[i] = it,
            Progress.NONE);
    return answer[0];
  }

  /** The mean motion of some nodes along a unit force that they share. */
  double flexibility(Vector3D force, int... nodes) {
    Vector3D share = force.scalarMultiply(1.0 / nodes.length);
    Deformation answer =
        solve(
            loads -> {
              for (int node : nodes) {
                loads.addForce(node, share.getX(), share.getY(), share.getZ());
              }
            });
    double sum = 0;
    for (int node : nodes) {
      sum += answer.displacementM(node).dotProduct(share);
    }
    return sum;
  }
}
