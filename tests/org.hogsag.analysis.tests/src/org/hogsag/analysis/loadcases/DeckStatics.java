package org.hogsag.analysis.loadcases;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;

/**
 * Statics of a deck by another route than the product's: whole element loads at their centroids,
 * and the free body forward of the cut.
 */
final class DeckStatics {
  private record Force(Vector3D atM, Vector3D kN) {}

  private final List<Force> forces = new ArrayList<>();
  private final Vector3D foreMomentKNm;
  private final double axisM;

  DeckStatics(Job job, Loads loads) {
    Mesh mesh = job.mesh();
    for (int element = 0; element < mesh.elementCount(); element++) {
      Vector3D kN = loads.gravityMS2().scalarMultiply(mesh.massT(element));
      if (mesh.isShell(element)) {
        kN = kN.add(loads.pressureKPa(element), mesh.areaVectorM2(element));
      }
      spread(mesh, element, kN);
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      forces.add(new Force(mesh.positionM(node), loads.forceKN(node)));
    }
    Vector3D aft = job.constraints().ties().get(0).pointM();
    Vector3D fore = job.constraints().ties().get(1).pointM();
    axisM = aft.getZ();
    foreMomentKNm = loads.tieMomentKNm(1);
    Vector3D sum = Vector3D.ZERO;
    Vector3D aboutAft = loads.tieMomentKNm(0).add(foreMomentKNm);
    for (Force force : forces) {
      sum = sum.add(force.kN());
      aboutAft = aboutAft.add(force.atM().subtract(aft).crossProduct(force.kN()));
    }
    double lengthM = fore.getX() - aft.getX();
    forces.add(
        new Force(
            fore,
            new Vector3D(-sum.getX(), -aboutAft.getZ() / lengthM, aboutAft.getY() / lengthM)));
  }

  /** y is the hogging moment, and z the one that puts starboard in tension. */
  Vector3D momentKNm(double xM) {
    Vector3D cut = new Vector3D(xM, 0, axisM);
    Vector3D moment = foreMomentKNm;
    for (Force force : forces) {
      moment = moment.add(forward(force, xM), force.atM().subtract(cut).crossProduct(force.kN()));
    }
    return moment;
  }

  /** z is the vertical shear force, and y minus the horizontal one. */
  Vector3D forceKN(double xM) {
    Vector3D sum = Vector3D.ZERO;
    for (Force force : forces) {
      sum = sum.add(forward(force, xM), force.kN());
    }
    return sum;
  }

  /** Keeps the resultant at the centroid, but lets a cut divide it as it divides the nodes. */
  private void spread(Mesh mesh, int element, Vector3D kN) {
    int corners = mesh.cornerCount(element);
    Vector3D mean = Vector3D.ZERO;
    for (int corner = 0; corner < corners; corner++) {
      mean = mean.add(1.0 / corners, mesh.corner(element, corner));
    }
    Vector3D shift = mesh.centroidM(element).subtract(mean);
    for (int corner = 0; corner < corners; corner++) {
      forces.add(
          new Force(mesh.corner(element, corner).add(shift), kN.scalarMultiply(1.0 / corners)));
    }
  }

  private static double forward(Force force, double xM) {
    double gapM = force.atM().getX() - xM;
    return Math.abs(gapM) < 1e-3 ? 0.5 : gapM > 0 ? 1 : 0;
  }
}
