package org.hogsag.statics;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;

/** Turns pressures, weights and point loads into forces on the unknowns. */
final class NodalForces {
  private final Mesh mesh;
  private final Unknowns unknowns;
  private final double[] massesT;

  /** For each shell, the force of a unit pressure on each corner. */
  private final double[][] areasM2;

  NodalForces(Mesh mesh, Unknowns unknowns) {
    this.mesh = mesh;
    this.unknowns = unknowns;
    massesT = new double[mesh.nodeCount()];
    areasM2 = new double[mesh.elementCount()][];
    for (int element = 0; element < areasM2.length; element++) {
      int corners = mesh.cornerCount(element);
      double massT = mesh.massT(element);
      areasM2[element] = new double[mesh.isShell(element) ? 3 * corners : 0];
      for (int corner = 0; corner < corners; corner++) {
        massesT[mesh.node(element, corner)] += massT * mesh.cornerShare(element, corner);
        if (mesh.isShell(element)) {
          System.arraycopy(
              mesh.areaVectorM2(element)
                  .scalarMultiply(mesh.cornerShare(element, corner))
                  .toArray(),
              0,
              areasM2[element],
              3 * corner,
              3);
        }
      }
    }
  }

  double[] of(Loads loads) {
    double[] forces = new double[unknowns.size()];
    double[] gravityMS2 = loads.gravityMS2().toArray();
    for (int node = 0; node < massesT.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        forces[DOFS * node + axis] = loads.forceKN(node, axis) + massesT[node] * gravityMS2[axis];
      }
    }
    for (int element = 0; element < areasM2.length; element++) {
      double kPa = mesh.isShell(element) ? loads.pressureKPa(element) : 0;
      for (int i = 0; kPa != 0 && i < areasM2[element].length; i++) {
        forces[DOFS * mesh.node(element, i / 3) + i % 3] += kPa * areasM2[element][i];
      }
    }
    for (int tie = 0; tie < unknowns.tieCount(); tie++) {
      int start = DOFS * (mesh.nodeCount() + tie);
      System.arraycopy(loads.tieForceKN(tie).toArray(), 0, forces, start, 3);
      System.arraycopy(loads.tieMomentKNm(tie).toArray(), 0, forces, start + 3, 3);
    }
    unknowns.constrain(forces);
    return forces;
  }
}
