package org.hogsag.fe.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

  /** What a unit of each stress component, and then of skew stress, adds to each force. */
  private record Share(int element, int point, double[] forces) {}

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
                Stream.concat(
                        UNITS.stream().map(unit -> forces(cut, point, unit)),
                        Stream.of(skewForces(cut, point)))
                    .flatMapToDouble(DoubleStream::of)
                    .toArray()));
      }
    }
  }

  public GirderForces under(Solution.Stresses stresses) {
    double[] sum = new double[FORCES];

    for (Share share : shares) {
      Stress s = stresses.at(share.element(), share.point());
      double skewMPa = stresses.skewMPa(share.element(), share.point());
      double[] components = {s.xx(), s.yy(), s.zz(), s.xy(), s.xz(), s.yz(), skewMPa};
      for (int force = 0; force < FORCES; force++) {
        double part = 0;
        for (int c = 0; c < components.length; c++) {
          part += components[c] * share.forces()[FORCES * c + force];
        }
        sum[force] += part;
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
      Vector3D share =
          stress.on(point.gradients().get(corner)).scalarMultiply(weight(element, corner, point));
      force = force.add(share);
      // Nodal moments balance a force across a plate or beam, so its lever ends where it acts.
      Vector3D along = unit.scalarMultiply(unit.dotProduct(share));
      Vector3D across = mesh.isShell(element) ? along : share.subtract(along);
      acrossPlatesKN += mesh.isShell(element) ? across.getZ() : 0;
      moment =
          moment
              .add(armM(element, corner).crossProduct(share.subtract(across)))
              .add(point.positionM().subtract(pivot).crossProduct(across));
    }
    return listed(force, acrossPlatesKN, moment);
  }

  /** The corners share the drilling moment that balances the skew stress. */
  private double[] skewForces(int element, StressPoint point) {
    Vector3D force = Vector3D.ZERO;
    Vector3D moment = Vector3D.ZERO;
    for (int corner = 0; mesh.isShell(element) && corner < mesh.cornerCount(element); corner++) {
      Vector3D normal =
          mesh.areaVectorM2(element).normalize().scalarMultiply(weight(element, corner, point));
      Vector3D share = point.gradients().get(corner).crossProduct(normal);
      force = force.add(share);
      moment =
          moment
              .add(armM(element, corner).crossProduct(share))
              .add(2.0 / mesh.cornerCount(element), normal);
    }
    return listed(force, 0, moment);
  }

  private double weight(int element, int corner, StressPoint point) {
    return ahead(mesh.node(element, corner)) * KPA_PER_MPA * point.volumeM3();
  }

  private Vector3D armM(int element, int corner) {
    return mesh.corner(element, corner).add(mesh.offsetM(element)).subtract(pivot);
  }

  private static double[] listed(Vector3D force, double acrossPlatesKN, Vector3D moment) {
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
