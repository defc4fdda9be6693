package org.hogsag.analysis.loadcases;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.girder.Goal;

/**
 * Statics of a deck by another route than the product's: element loads shared by Gauss's rule, as a
 * solver does, and the free body forward of the cut.
 */
final class DeckStatics {
  private static final Map<Mesh, Shape[]> SHAPES = Collections.synchronizedMap(new WeakHashMap<>());

  /** For each corner, the force of a unit pressure and its share of the mass. */
  private record Shape(Vector3D[] areasM2, double[] massesT) {}

  private final Mesh mesh;
  private final double[][] forcesKN;
  private final Vector3D foreM;
  private final Vector3D foreKN;
  private final Vector3D foreKNm;

  DeckStatics(Job job, Loads loads) {
    mesh = job.mesh();
    forcesKN =
        IntStream.range(0, mesh.nodeCount())
            .mapToObj(node -> loads.forceKN(node).toArray())
            .toArray(double[][]::new);
    Shape[] shapes =
        SHAPES.computeIfAbsent(
            mesh,
            key ->
                IntStream.range(0, key.elementCount())
                    .mapToObj(element -> shape(key, element))
                    .toArray(Shape[]::new));
    Vector3D gravity = loads.gravityMS2();
    for (int element = 0; element < shapes.length; element++) {
      double kPa = loads.pressureKPa(element);
      for (int corner = 0; corner < shapes[element].massesT().length; corner++) {
        double[] kN = forcesKN[mesh.node(element, corner)];
        Vector3D area = shapes[element].areasM2()[corner];
        double massT = shapes[element].massesT()[corner];
        kN[0] += kPa * area.getX() + massT * gravity.getX();
        kN[1] += kPa * area.getY() + massT * gravity.getY();
        kN[2] += kPa * area.getZ() + massT * gravity.getZ();
      }
    }
    Vector3D aftM = job.constraints().ties().get(0).pointM();
    foreM = job.constraints().ties().get(1).pointM();
    Vector3D[] all = forwardOf(Double.NEGATIVE_INFINITY, aftM);
    Vector3D aboutAft = all[1].add(loads.tieMomentKNm(0)).add(loads.tieMomentKNm(1));
    double lengthM = foreM.getX() - aftM.getX();
    foreKN = new Vector3D(-all[0].getX(), -aboutAft.getZ() / lengthM, aboutAft.getY() / lengthM);
    // The fore end takes all the torque, which is so only where the aft one is free to twist.
    foreKNm = loads.tieMomentKNm(1).subtract(aboutAft.getX(), Vector3D.PLUS_I);
  }

  /** What the support in x takes. */
  double lengthwiseKN() {
    return foreKN.getX();
  }

  /** y is the hogging moment, and z the one that puts starboard in tension. */
  Vector3D momentKNm(double xM) {
    return momentKNm(xM, foreM.getZ());
  }

  /** z is the vertical shear force, and y minus the horizontal one. */
  Vector3D forceKN(double xM) {
    return forwardOf(xM, foreM)[0].add(foreKN);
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
    return forwardOf(xM, cut)[1].add(foreKNm).add(foreM.subtract(cut).crossProduct(foreKN));
  }

  /** The force and the moment of the nodal loads forward of x; those on it count half. */
  private Vector3D[] forwardOf(double xM, Vector3D pivotM) {
    double[] force = new double[3];
    double[] moment = new double[3];
    for (int node = 0; node < forcesKN.length; node++) {
      double gapM = mesh.xM(node) - xM;
      double share = Math.abs(gapM) < 1e-4 ? 0.5 : gapM > 0 ? 1 : 0;
      double[] arm = {
        mesh.xM(node) - pivotM.getX(), mesh.yM(node) - pivotM.getY(), mesh.zM(node) - pivotM.getZ()
      };
      double[] kN = forcesKN[node];
      for (int axis = 0; share > 0 && axis < 3; axis++) {
        force[axis] += share * kN[axis];
        moment[axis] +=
            share
                * (arm[(axis + 1) % 3] * kN[(axis + 2) % 3]
                    - arm[(axis + 2) % 3] * kN[(axis + 1) % 3]);
      }
    }
    return new Vector3D[] {new Vector3D(force), new Vector3D(moment)};
  }

  private static Shape shape(Mesh mesh, int element) {
    int corners = mesh.cornerCount(element);
    Vector3D[] areasM2 = new Vector3D[corners];
    Arrays.fill(
        areasM2, corners == 3 ? mesh.areaVectorM2(element).scalarMultiply(1.0 / 3) : Vector3D.ZERO);
    int[] xi = {-1, 1, 1, -1};
    int[] eta = {-1, -1, 1, 1};
    for (int point = 0; corners == 4 && point < 4; point++) {
      double s = xi[point] / Math.sqrt(3);
      double t = eta[point] / Math.sqrt(3);
      Vector3D alongS = Vector3D.ZERO;
      Vector3D alongT = Vector3D.ZERO;
      for (int corner = 0; corner < 4; corner++) {
        alongS = alongS.add(xi[corner] * (1 + eta[corner] * t) / 4, mesh.corner(element, corner));
        alongT = alongT.add(eta[corner] * (1 + xi[corner] * s) / 4, mesh.corner(element, corner));
      }
      for (int corner = 0; corner < 4; corner++) {
        areasM2[corner] =
            areasM2[corner].add(
                (1 + xi[corner] * s) * (1 + eta[corner] * t) / 4, alongS.crossProduct(alongT));
      }
    }
    double wholeM2 = Stream.of(areasM2).mapToDouble(Vector3D::getNorm).sum();
    return new Shape(
        areasM2,
        Stream.of(areasM2)
            .mapToDouble(
                area ->
                    mesh.massT(element) * (corners == 4 ? area.getNorm() / wholeM2 : 1.0 / corners))
            .toArray());
  }
}
