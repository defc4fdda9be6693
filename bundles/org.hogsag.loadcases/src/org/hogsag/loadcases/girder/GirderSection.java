package org.hogsag.loadcases.girder;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.model.geometry.Point;

/**
 * The longitudinal members of a mesh at one station. They give the neutral axis and the inertias,
 * so these are right for the mesh whether it is net or gross.
 *
 * @param strips the cut shells
 * @param inertiaYM4 for vertical bending
 * @param inertiaZM4 for horizontal bending, about the centreline
 */
public record GirderSection(
    double xM,
    List<Strip> strips,
    double areaM2,
    double neutralAxisM,
    double inertiaYM4,
    double inertiaZM4) {
  /** The sine of the angle by which a longitudinal member may stray from the x direction. */
  private static final double STRAY = 0.1;

  /** Where a shell crosses the station. */
  public record Strip(int element, Point from, Point to) {}

  /** Area at a point, spread evenly along a line. */
  private record Part(double areaM2, Point centre, Point extent) {}

  /** x must not be that of a node. */
  static GirderSection of(Mesh mesh, double xM) {
    List<Strip> strips = new ArrayList<>();
    List<Part> parts = new ArrayList<>();
    for (int element = 0; element < mesh.elementCount(); element++) {
      List<Point> crossings = crossings(mesh, element, xM);
      if (crossings.size() < 2 || !isLongitudinal(mesh, element)) {
        continue;
      }
      Point extent = crossings.get(1).minus(crossings.get(0));
      Vector3D offset = mesh.offsetM(element);
      Point centre =
          crossings.get(0).plus(extent.times(0.5)).plus(new Point(offset.getY(), offset.getZ()));
      double perSize =
          mesh.isShell(element)
              ? extent.lengthM() / mesh.areaVectorM2(element).getNorm()
              : 1 / mesh.axisM(element).getNorm();
      parts.add(new Part(mesh.volumeM3(element) * perSize, centre, extent));
      if (mesh.isShell(element)) {
        strips.add(new Strip(element, crossings.get(0), crossings.get(1)));
      }
    }
    double areaM2 = parts.stream().mapToDouble(Part::areaM2).sum();
    double axisM =
        parts.stream().mapToDouble(part -> part.areaM2() * part.centre().zM()).sum() / areaM2;
    return new GirderSection(
        xM,
        strips,
        areaM2,
        axisM,
        parts.stream()
            .mapToDouble(p -> inertiaM4(p, p.centre().zM() - axisM, p.extent().zM()))
            .sum(),
        parts.stream().mapToDouble(p -> inertiaM4(p, p.centre().yM(), p.extent().yM())).sum());
  }

  public static boolean isLongitudinal(Mesh mesh, int element) {
    if (mesh.isShell(element)) {
      Vector3D area = mesh.areaVectorM2(element);
      return Math.abs(area.getX()) < STRAY * area.getNorm();
    }
    Vector3D axis = mesh.axisM(element);
    return Math.hypot(axis.getY(), axis.getZ()) < STRAY * axis.getNorm();
  }

  private static double inertiaM4(Part part, double armM, double extentM) {
    return part.areaM2() * (armM * armM + extentM * extentM / 12);
  }

  /** A line is walked there and back, so it too crosses twice. */
  private static List<Point> crossings(Mesh mesh, int element, double xM) {
    List<Point> crossings = new ArrayList<>();
    int corners = mesh.cornerCount(element);
    for (int corner = 0; corner < corners; corner++) {
      int from = mesh.node(element, corner);
      int to = mesh.node(element, (corner + 1) % corners);
      if (mesh.xM(from) < xM != mesh.xM(to) < xM) {
        double share = (xM - mesh.xM(from)) / (mesh.xM(to) - mesh.xM(from));
        Vector3D at = new Vector3D(1 - share, mesh.positionM(from), share, mesh.positionM(to));
        crossings.add(new Point(at.getY(), at.getZ()));
      }
    }
    return crossings;
  }
}
