package org.hogsag.loadcases.girder;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.fe.mesh.EndBeams;
import org.hogsag.fe.mesh.Mesh;

/** The continuous longitudinal members where they meet one transverse plane of nodes. */
public final class Ring {
  /** The edge of a plate in the plane, between two of the ring's own nodes. */
  record Edge(int from, int to, double thicknessM, double lengthM) {}

  private final Mesh mesh;
  private final double xM;
  private final double axisZM;
  private final int[] nodes;
  private final double[] areasM2;
  private final List<Edge> edges;

  /** Turns an axial force and the two moments into the three terms of a plane stress. */
  private final RealMatrix flexibility;

  Ring(Mesh mesh, double xM, double axisZM, int[] nodes, double[] areasM2, List<Edge> edges) {
    this.mesh = mesh;
    this.xM = xM;
    this.axisZM = axisZM;
    this.nodes = nodes;
    this.areasM2 = areasM2;
    this.edges = edges;
    RealMatrix stiffness = MatrixUtils.createRealMatrix(3, 3);
    for (int at = 0; at < nodes.length; at++) {
      RealVector arms = new ArrayRealVector(arms(at));
      stiffness = stiffness.add(arms.outerProduct(arms).scalarMultiply(areasM2[at]));
    }
    flexibility = MatrixUtils.inverse(stiffness);
  }

  public double xM() {
    return xM;
  }

  /** Indices into the mesh. */
  public List<Integer> nodes() {
    return IntStream.of(nodes).boxed().toList();
  }

  /** The edges of the plating, by the indices of the mesh. */
  public List<EndBeams.Span> spans() {
    return edges.stream()
        .map(edge -> new EndBeams.Span(nodes[edge.from()], nodes[edge.to()]))
        .toList();
  }

  /**
   * Lengthwise forces, shared by area as a beam's stress is, whose resultants are exactly these.
   *
   * @param momentKNm right-handed about y and z, at the neutral axis; its x is not used
   */
  public NodalForces lengthwise(double forceKN, Vector3D momentKNm) {
    double[] loadsKN = shares(forceKN, momentKNm.getY(), momentKNm.getZ());
    double[] forcesKN = new double[3 * nodes.length];
    for (int at = 0; at < nodes.length; at++) {
      forcesKN[3 * at] = loadsKN[at];
    }
    return new NodalForces(nodes, forcesKN);
  }

  /** A force of 1 kN upwards, or to port, spread as the shear flow of bending without twist. */
  public NodalForces shearFlow(boolean vertical) {
    // The flow into each node balances the growth of its bending stress along the ship.
    RealVector warping =
        new ConjugateGradient(20 * nodes.length + 100, 1e-12, false)
            .solve(
                conduction(), new ArrayRealVector(shares(0, vertical ? 1 : 0, vertical ? 0 : -1)));
    double[] forcesKN = new double[3 * nodes.length];
    for (Edge edge : edges) {
      double halfFlow =
          edge.thicknessM()
              / edge.lengthM()
              * (warping.getEntry(edge.to()) - warping.getEntry(edge.from()))
              / 2;
      for (int end : new int[] {edge.from(), edge.to()}) {
        forcesKN[3 * end + 1] +=
            halfFlow * (mesh.yM(nodes[edge.to()]) - mesh.yM(nodes[edge.from()]));
        forcesKN[3 * end + 2] +=
            halfFlow * (mesh.zM(nodes[edge.to()]) - mesh.zM(nodes[edge.from()]));
      }
    }
    return new NodalForces(nodes, forcesKN);
  }

  /** The height at which a sideways force twists nothing. */
  public double shearCentreZM() {
    double[] forcesKN = shearFlow(false).forcesKN();
    return IntStream.range(0, nodes.length)
        .mapToDouble(
            at ->
                forcesKN[3 * at + 1] * mesh.zM(nodes[at])
                    - forcesKN[3 * at + 2] * mesh.yM(nodes[at]))
        .sum();
  }

  /**
   * Holding one node takes away the constant that the warping is free in; no flow goes through it.
   */
  private RealLinearOperator conduction() {
    return new RealLinearOperator() {
      @Override
      public int getRowDimension() {
        return nodes.length;
      }

      @Override
      public int getColumnDimension() {
        return nodes.length;
      }

      @Override
      @NonNullByDefault({})
      public RealVector operate(RealVector warping) {
        double[] outflow = new double[nodes.length];
        for (Edge edge : edges) {
          double flow =
              edge.thicknessM()
                  / edge.lengthM()
                  * (warping.getEntry(edge.from()) - warping.getEntry(edge.to()));
          outflow[edge.from()] += flow;
          outflow[edge.to()] -= flow;
        }
        outflow[0] += edges.get(0).thicknessM() / edges.get(0).lengthM() * warping.getEntry(0);
        return new ArrayRealVector(outflow, false);
      }
    };
  }

  private double[] shares(double forceKN, double aboutYKNm, double aboutZKNm) {
    double[] stress = flexibility.operate(new double[] {forceKN, aboutYKNm, aboutZKNm});
    double[] loadsKN = new double[nodes.length];
    for (int at = 0; at < nodes.length; at++) {
      double[] arms = arms(at);
      loadsKN[at] = areasM2[at] * (stress[0] + stress[1] * arms[1] + stress[2] * arms[2]);
    }
    return loadsKN;
  }

  /** What a lengthwise force of 1 at a node gives of axial force, and of moment about y and z. */
  private double[] arms(int at) {
    return new double[] {1, mesh.zM(nodes[at]) - axisZM, -mesh.yM(nodes[at])};
  }
}
