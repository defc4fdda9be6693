package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.model.geometry.Point;

/** Intersects the elements that lie within 30 degrees of x with transverse planes. */
final class Slicer {
  private static final double SIN_30 = 0.5;
  private static final double SHORTEST_TRACE_M = 1e-6;

  final Mesh mesh;
  final Mesh.Bounds bounds;
  private final int[] elements;
  private final double[] aftM;
  private final double[] foreM;

  Slicer(Mesh mesh) {
    this.mesh = mesh;
    bounds = mesh.bounds();
    elements =
        IntStream.range(0, mesh.elementCount()).filter(element -> tilt(element) < SIN_30).toArray();
    aftM = new double[elements.length];
    foreM = new double[elements.length];
    for (int i = 0; i < elements.length; i++) {
      aftM[i] = Double.POSITIVE_INFINITY;
      foreM[i] = Double.NEGATIVE_INFINITY;
      for (int node : mesh.nodes(elements[i])) {
        aftM[i] = Math.min(aftM[i], mesh.xM(node));
        foreM[i] = Math.max(foreM[i], mesh.xM(node));
      }
    }
  }

  /** The sine of the angle between an element and x. */
  double tilt(int element) {
    if (mesh.isShell(element)) {
      Vector3D area = mesh.areaVectorM2(element);
      return Math.abs(area.getX()) / area.getNorm();
    }
    return Trace.inPlane(mesh.axisM(element)).lengthM() / mesh.axisM(element).getNorm();
  }

  IntStream longitudinalElements() {
    return IntStream.of(elements);
  }

  double sectionSizeM() {
    return Math.max(bounds.sizeM().getY(), bounds.sizeM().getZ());
  }

  /**
   * A plane through the same elements as that at {@code xM}, clear of their nodes to avoid slivers.
   */
  double clearOfNodes(double xM) {
    double lastAftM = Double.NEGATIVE_INFINITY;
    double firstForeM = Double.POSITIVE_INFINITY;
    for (int i = 0; i < elements.length; i++) {
      if (aftM[i] <= xM && xM < foreM[i]) {
        lastAftM = Math.max(lastAftM, aftM[i]);
        firstForeM = Math.min(firstForeM, foreM[i]);
      }
    }
    return Double.isInfinite(lastAftM) ? xM : (lastAftM + firstForeM) / 2;
  }

  List<Trace> slice(double xM) {
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < elements.length; i++) {
      if (aftM[i] <= xM && xM < foreM[i]) {
        Trace trace = trace(elements[i], xM);
        if (!mesh.isShell(elements[i]) || trace.lengthM() > SHORTEST_TRACE_M) {
          traces.add(trace);
        }
      }
    }
    return traces;
  }

  /**
   * How a trace may move per metre of x: not at all, square to itself, or along one of its edges.
   */
  List<Point> drifts(int element) {
    List<Point> drifts = new ArrayList<>(List.of(new Point(0, 0)));
    if (mesh.isShell(element)) {
      drifts.add(squareDrift(element));
    }
    // A shell's steeper edges may be diagonals, which would lead round a hatch.
    double steepest = mesh.isShell(element) ? SIN_30 * SIN_30 : SIN_30;
    int count = mesh.cornerCount(element);
    IntStream.range(0, count)
        .mapToObj(
            corner ->
                mesh.corner(element, (corner + 1) % count).subtract(mesh.corner(element, corner)))
        .filter(edge -> Trace.inPlane(edge).lengthM() < steepest * edge.getNorm())
        .forEach(edge -> drifts.add(Trace.inPlane(edge).times(1 / edge.getX())));
    return drifts.stream()
        .filter(drift -> drift == drifts.get(0) || drift.lengthM() > SHORTEST_TRACE_M)
        .toList();
  }

  /** How a shell's trace moves square to itself, per metre of x. */
  Point squareDrift(int element) {
    Vector3D normal = mesh.areaVectorM2(element);
    Point inPlane = Trace.inPlane(normal);
    return inPlane.times(-normal.getX() / inPlane.dot(inPlane));
  }

  private Trace trace(int element, double xM) {
    List<Point> points = new ArrayList<>();
    int count = mesh.cornerCount(element);
    for (int corner = 0; corner < count; corner++) {
      Vector3D a = mesh.corner(element, corner);
      Vector3D b = mesh.corner(element, (corner + 1) % count);
      if (a.getX() <= xM != b.getX() <= xM) {
        points.add(Trace.inPlane(a.add((xM - a.getX()) / (b.getX() - a.getX()), b.subtract(a))));
      }
    }
    return new Trace(element, xM, points.get(0), points.get(count == 2 ? 0 : 1));
  }
}
