package org.hogsag.analysis.loadcases;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.girder.Goal;

/**
 * Statics of a deck by another route than the product's: whole element loads at their centroids,
 * and the free body forward of the cut.
 */
final class DeckStatics {
  private record Force(Vector3D atM, Vector3D kN) {}

  private final List<Force> forces = new ArrayList<>();
  private final Vector3D foreMomentKNm;
  private final double axisM;

  /** What the support in x must take. */
  final double lengthwiseKN;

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

    Vector3D sum = Vector3D.ZERO;
    Vector3D aboutAft = loads.tieMomentKNm(0).add(loads.tieMomentKNm(1));
    for (Force force : forces) {
      sum = sum.add(force.kN());
      aboutAft = aboutAft.add(force.atM().subtract(aft).crossProduct(force.kN()));
    }
    // The fore end takes all the torque, which is so only where the aft one is free to twist.
    foreMomentKNm = loads.tieMomentKNm(1).subtract(aboutAft.getX(), Vector3D.PLUS_I);
    lengthwiseKN = sum.getX();
    double lengthM = fore.getX() - aft.getX();
    forces.add(
        new Force(
            fore,
            new Vector3D(-sum.getX(), -aboutAft.getZ() / lengthM, aboutAft.getY() / lengthM)));
  }

  /** y is the hogging moment, and z the one that puts starboard in tension. */
  Vector3D momentKNm(double xM) {
    return momentKNm(xM, axisM);
  }

  double of(Goal goal) {
    return switch (goal.quantity()) {
      case MOMENT -> momentKNm(goal.xM()).getY();
      case HORIZONTAL_MOMENT -> momentKNm(goal.xM()).getZ();
      case SHEAR -> forceKN(goal.xM()).getZ();
      case TORQUE -> momentKNm(goal.xM(), goal.axisZM()).getX();
    };
  }

  private Vector3D momentKNm(double xM, double zM) {
    Vector3D cut = new Vector3D(xM, 0, zM);
    double[] moment = foreMomentKNm.toArray();
    for (Force force : forces) {
      double share = forward(force, xM);
      double x = force.atM().getX() - cut.getX();
      double y = force.atM().getY();
      double z = force.atM().getZ() - cut.getZ();
      moment[0] += share * (y * force.kN().getZ() - z * force.kN().getY());
      moment[1] += share * (z * force.kN().getX() - x * force.kN().getZ());
      moment[2] += share * (x * force.kN().getY() - y * force.kN().getX());
    }
    return new Vector3D(moment);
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
