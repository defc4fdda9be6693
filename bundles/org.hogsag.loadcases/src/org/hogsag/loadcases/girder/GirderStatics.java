package org.hogsag.loadcases.girder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hogsag.fe.mesh.Mesh;

/** The model as a beam on its two independent points, under forces at its nodes. */
final class GirderStatics {
  /** A node this close to a station is on it, and counts half to either side. */
  private static final double ON_STATION_M = 1e-4;

  // The sums that are kept, over the nodes aft of a station.
  private static final int FY = 0;
  private static final int FZ = 1;
  private static final int X_FY = 2;
  private static final int X_FZ = 3;
  private static final int Y_FX = 4;
  private static final int Z_FX = 5;
  private static final int TWIST = 6;
  private static final int SUMS = 7;

  private final Mesh mesh;
  private final double aftXM;
  private final double lengthM;
  private final double neutralAxisM;

  /** The distinct x of the nodes, rising, and each node's place among them. */
  private final double[] planesM;

  private final int[] planeOfNode;

  GirderStatics(Mesh mesh, double aftXM, double foreXM, double neutralAxisM) {
    this.mesh = mesh;
    this.aftXM = aftXM;
    this.lengthM = foreXM - aftXM;
    this.neutralAxisM = neutralAxisM;
    planesM =
        IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::xM).sorted().distinct().toArray();
    planeOfNode =
        IntStream.range(0, mesh.nodeCount())
            .map(node -> Arrays.binarySearch(planesM, mesh.xM(node)))
            .toArray();
  }

  /**
   * @param forcesKN x, y and z for each node
   */
  Response under(double[] forcesKN) {
    double[] sums = new double[SUMS * (planesM.length + 1)];
    for (int node = 0; node < planeOfNode.length; node++) {
      int at = SUMS * (planeOfNode[node] + 1);
      double fromAftM = mesh.xM(node) - aftXM;
      sums[at + FY] += forcesKN[3 * node + 1];
      sums[at + FZ] += forcesKN[3 * node + 2];
      sums[at + X_FY] += fromAftM * forcesKN[3 * node + 1];
      sums[at + X_FZ] += fromAftM * forcesKN[3 * node + 2];
      sums[at + Y_FX] += mesh.yM(node) * forcesKN[3 * node];
      sums[at + Z_FX] += (mesh.zM(node) - neutralAxisM) * forcesKN[3 * node];
      sums[at + TWIST] +=
          mesh.yM(node) * forcesKN[3 * node + 2]
              - (mesh.zM(node) - neutralAxisM) * forcesKN[3 * node + 1];
    }
    for (int at = SUMS; at < sums.length; at++) {
      sums[at] += sums[at - SUMS];
    }
    return new Response(sums);
  }

  /** The girder's forces under one set of nodal forces. */
  final class Response {
    private final double[] sums;

    private Response(double[] sums) {
      this.sums = sums;
    }

    /** From the equilibrium of all that lies aft of x. */
    StationForces at(double xM, EndMoments ends) {
      double[] all = sumsAftOf(Double.POSITIVE_INFINITY);
      double[] aft = sumsAftOf(xM);
      double armM = xM - aftXM;
      // The aft support takes what leaves no moment about the fore one.
      double upKN =
          -(aboutY(all, lengthM) + ends.aftKNm().getY() + ends.foreKNm().getY()) / lengthM;
      double portKN =
          (aboutZ(all, lengthM) + ends.aftKNm().getZ() + ends.foreKNm().getZ()) / lengthM;
      return new StationForces(
          -(aboutY(aft, armM) + ends.aftKNm().getY() + armM * upKN),
          -(aft[FZ] + upKN),
          -(aboutZ(aft, armM) + ends.aftKNm().getZ() - armM * portKN),
          aft[FY] + portKN,
          -(aft[TWIST] + ends.aftKNm().getX()));
    }

    /**
     * The part of the vertical moment that is due to lengthwise forces, which the rule's beam
     * formula omits.
     */
    double lengthwiseMomentKNm(double xM) {
      return sumsAftOf(Double.POSITIVE_INFINITY)[Z_FX] * (xM - aftXM) / lengthM
          - sumsAftOf(xM)[Z_FX];
    }

    private double[] sumsAftOf(double xM) {
      int before = SUMS * planesAftOf(xM - ON_STATION_M);
      int through = SUMS * planesAftOf(xM + ON_STATION_M);
      double[] mean = new double[SUMS];
      Arrays.setAll(mean, sum -> (sums[before + sum] + sums[through + sum]) / 2);
      return mean;
    }
  }

  private int planesAftOf(double xM) {
    int found = Arrays.binarySearch(planesM, xM);
    return found >= 0 ? found : -found - 1;
  }

  private static double aboutY(double[] sums, double armM) {
    return sums[Z_FX] + armM * sums[FZ] - sums[X_FZ];
  }

  private static double aboutZ(double[] sums, double armM) {
    return sums[X_FY] - armM * sums[FY] - sums[Y_FX];
  }
}
