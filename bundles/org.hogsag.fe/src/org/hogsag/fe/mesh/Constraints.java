package org.hogsag.fe.mesh;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** How a model is held. Loads name a tie by its place in the list. */
public record Constraints(List<EndTie> ties, List<Support> supports, List<EndBeams> beams) {
  public Constraints {
    ties = List.copyOf(ties);
    supports = List.copyOf(supports);
    beams = List.copyOf(beams);
  }

  public Constraints(List<EndTie> ties, List<Support> supports) {
    this(ties, supports, List.of());
  }

  /** The mesh with the end beams as its last elements. All else keeps its index and its id. */
  public Mesh stiffened(Mesh mesh) {
    if (beams.isEmpty()) {
      return mesh;
    }
    MeshBuilder copy = Mesh.builder();
    mesh.properties().forEach(copy::property);
    for (int node = 0; node < mesh.nodeCount(); node++) {
      copy.nodeWithId(mesh.nodeId(node), mesh.xM(node), mesh.yM(node), mesh.zM(node));
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      int id = mesh.elementId(element);
      int property = copy.property(mesh.property(element));
      int[] nodes = mesh.nodes(element);
      if (mesh.isShell(element)) {
        copy.shellWithId(id, property, nodes);
      } else if (mesh.property(element) instanceof Property.Beam) {
        copy.beamWithId(id, property, nodes[0], nodes[1], mesh.placement(element));
      } else {
        copy.rodWithId(id, property, nodes[0], nodes[1]);
      }
    }
    Placement lengthwise = new Placement(Vector3D.PLUS_I, Vector3D.ZERO);
    for (EndBeams end : beams) {
      int property = copy.property(end.property());
      end.spans().forEach(span -> copy.beam(property, span.from(), span.to(), lengthwise));
    }
    return copy.build();
  }
}
