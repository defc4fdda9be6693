package org.hogsag.loadcases.apply;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.girder.AppliedLoads;

/** The weight of the mesh: a static load in every case (Ch 7 Sec 2 of CSR-BC and CSR-H). */
final class SteelWeight {
  static final double STEEL_TM3 = 7.85;

  /** Yards raise the density a little for what they leave out; more is a slip of units. */
  private static final double LARGEST_ALLOWANCE = 1.5;

  private final boolean ownDensities;
  private final double[] weightsKN;

  SteelWeight(Mesh mesh) {
    ownDensities =
        mesh.properties().stream()
            .mapToDouble(property -> property.material().densityTM3() / STEEL_TM3)
            .allMatch(ratio -> ratio > 0.95 && ratio < LARGEST_ALLOWANCE);
    weightsKN = new double[mesh.nodeCount()];
    for (int element = 0; element < mesh.elementCount(); element++) {
      double massT = ownDensities ? mesh.massT(element) : STEEL_TM3 * mesh.volumeM3(element);
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        weightsKN[mesh.node(element, corner)] +=
            GRAVITY_MS2 * massT * mesh.cornerShare(element, corner);
      }
    }
  }

  /** False if the mesh's densities are missing or not those of steel, so that 7.85 t/m3 is used. */
  boolean ownDensities() {
    return ownDensities;
  }

  double massT() {
    return Arrays.stream(weightsKN).sum() / GRAVITY_MS2;
  }

  void addTo(AppliedLoads loads) {
    if (ownDensities) {
      loads.deck().addGravity(new Vector3D(0, 0, -GRAVITY_MS2));
    }
    for (int node = 0; node < weightsKN.length; node++) {
      if (ownDensities) {
        loads.count(node, 0, 0, -weightsKN[node]);
      } else {
        loads.addForce(node, 0, 0, -weightsKN[node]);
      }
    }
  }
}
