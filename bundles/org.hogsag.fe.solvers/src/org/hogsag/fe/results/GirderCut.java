package org.hogsag.fe.results;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;

/**
 * Integrates the stresses of the elements that a plane of constant x crosses. It serves any number
 * of cases on its mesh.
 *
 * <p>Each node forward of the plane gets the volume integral of stress times the gradient of its
 * shape function. On a regular mesh that is stress times section area; it also holds for triangles
 * and sloping plates. The bending of a plate or a beam about its own centroid is left out.
 */
public final class GirderCut {
  /** Nodes nearer than this to a cut count half to either side. */
  private static final double ON_CUT_M = 1e-4;

  private static final double KPA_PER_MPA = 1e3;

  /** As many as {@link GirderForces} has. */
  private static final int FORCES = 6;

  private static final List<Stress> UNITS =
      List.of(
          new Stress(1, 0, 0, 0, 0, 0),
          new Stress(0, 1, 0, 0, 0, 0),
          new Stress(0, 0, 1, 0, 0, 0),
          new Stress(0, 0, 0, 1, 0, 0),
          new Stress(0, 0, 0, 0, 1, 0),
          new Stress(0, 0, 0, 0, 0, 1));

  /** What a unit of each stress component at one integration point adds to each force. */
  private record Share(int element, int point, double[][] forces) {}

  private final Mesh mesh;
  private final Vector3D pivot;
  private final List<Share> shares = new ArrayList<>();

  /** Moments are taken about y = 0, z = {@code axisZM}. */
  public GirderCut(Mesh mesh, double xM, double axisZM) {
    this.mesh = mesh;
    pivot = new Vector3D(xM, 0, axisZM);
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int i = 0; isCut(element) && i < StressPoint.count(mesh, element); i++) {
        int cut = element;
        StressPoint point = StressPoint.of(mesh, element, i);
        shares.add(
            new Share(
                element,
                i,
                UNITS.stream().map(unit -> forces(cut, point, unit)).toArray(double[][]::new)));
      }
    }
  }

  public GirderForces under(Solution.Stresses stresses) {
    double[] sum = new double[FORCES];
    for (Share share : shares) {
      Stress s = stresses.at(share.element(), share.point());
      double[] components = {s.xx(), s.yy(), s.zz(), s.xy(), s.xz(), s.yz()};
      for (int c = 0; c < components.length; c++) {
        for (int force = 0; force < FORCES; force++) {
          sum[force] += components[c] * share.forces()[c][force];
        }
      }
    }
    return new GirderForces(sum[0], sum[1], sum[2], sum[3], sum[4], sum[5]);
  }

  private double[] forces(int element, StressPoint point, Stress stress) {
    Vector3D force = Vector3D.ZERO;
    Vector3D moment = Vector3D.ZERO;
    double acrossPlatesKN = 0;
    Vector3D unit =
        (mesh.isShell(element) ? mesh.areaVectorM2(element) : mesh.axisM(element)).normalize();
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      double weight = ahead(mesh.node(element, corner)) * KPA_PER_MPA * point.volumeM3();
      Vector3D share = stress.on(point.gradients().get(corner)).scalarMultiply(weight);
      force = force.add(share);
      // Nodal moments balance a force across a plate or beam, so its lever ends where it acts.
      Vector3D along = unit.scalarMultiply(unit.dotProduct(share));
      Vector3D across = mesh.isShell(element) ? along : share.subtract(along);
      acrossPlatesKN += mesh.isShell(element) ? across.getZ() : 0;
      Vector3D armM = mesh.corner(element, corner).add(mesh.offsetM(element)).subtract(pivot);
      moment =
          moment
              .add(armM.crossProduct(share.subtract(across)))
              .add(point.positionM().subtract(pivot).crossProduct(across));
    }
    return new double[] {
      force.getX(), force.getZ(), acrossPlatesKN, moment.getY(), moment.getZ(), moment.getX()
    };
  }

  private boolean isCut(int element) {
    double first = ahead(mesh.node(element, 0));
    for (int corner = mesh.cornerCount(element) - 1; corner > 0; corner--) {
      if (ahead(mesh.node(element, corner)) != first) {
        return true;
      }
    }
    return false;
  }

  private double ahead(int node) {
    double gapM = mesh.xM(node) - pivot.getX();
    return Math.abs(gapM) < ON_CUT_M ? 0.5 : gapM > 0 ? 1 : 0;
  }
}
