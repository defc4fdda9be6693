package org.hogsag.rulesets.csrbc;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.faces.Boundaries;
import org.hogsag.loadcases.girder.GirderSection;

/** The end conditions of CSR-BC Ch 7 Sec 2: a simply supported girder with plane ends. */
final class Ends {

  private Ends() {}

  static Constraints of(Mesh mesh, Boundaries boundaries, double neutralAxisM) {
    return new Constraints(
        List.of(
            tie(mesh, "aft", boundaries.aftXM(), neutralAxisM, Set.of(Dof.DY, Dof.DZ, Dof.RX)),
            tie(
                mesh,
                "fore",
                boundaries.foreXM(),
                neutralAxisM,
                Set.of(Dof.DX, Dof.DY, Dof.DZ, Dof.RX))),
        List.of());
  }

  private static EndTie tie(
      Mesh mesh, String name, double xM, double neutralAxisM, Set<Dof> fixed) {
    Set<Integer> nodes = new TreeSet<>();
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        int node = mesh.node(element, corner);
        if (Math.abs(mesh.xM(node) - xM) < Boundaries.END_TOLERANCE_M
            && GirderSection.isLongitudinal(mesh, element)) {
          nodes.add(node);
        }
      }
    }
    return new EndTie(
        name, new Vector3D(xM, 0, neutralAxisM), List.copyOf(nodes), Dof.TRANSLATIONS, fixed);
  }
}
