package org.hogsag.fe.mesh;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Nodes that follow the rigid motion of an independent point. The point is no node of the mesh:
 * writers add it.
 *
 * @param nodes indices into the mesh
 * @param tied the translations of the nodes that follow the point
 * @param fixed the point's own supports
 */
public record EndTie(
    String name, Vector3D pointM, List<Integer> nodes, Set<Dof> tied, Set<Dof> fixed) {

  public EndTie {
    if (nodes.isEmpty() || tied.isEmpty() || !Dof.TRANSLATIONS.containsAll(tied)) {
      throw new IllegalArgumentException(
          "End tie " + name + " must tie translations of at least one node");
    }
    nodes = List.copyOf(nodes);
    tied = Set.copyOf(tied);
    fixed = Set.copyOf(fixed);
  }
}
