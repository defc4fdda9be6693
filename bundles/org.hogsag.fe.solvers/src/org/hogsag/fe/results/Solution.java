package org.hogsag.fe.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;

/** The stresses and displacements of one case, in ship axes. */
public record Solution(Mesh mesh, Stresses stresses, IntFunction<Vector3D> displacementM) {
  /** Nodes nearer than this to a cut count half to either side. */
  private static final double ON_CUT_M = 1e-4;

  /** An element is longitudinal if it lies within about 6 degrees of x. */
  private static final double LONGITUDINAL = 0.1;

  private static final double KPA_PER_MPA = 1e3;

  /** Membrane stresses. */
  public interface Stresses {
    /**
     * @param point 0 to 3 in a quadrilateral, otherwise 0
     */
    Stress at(int element, int point);
  }

  /** The same, with a longitudinal stress in N/mm2 added to all that runs fore and aft. */
  public Solution superimposed(ToDoubleFunction<Vector3D> sigmaXAt) {
    return new Solution(
        mesh,
        (element, point) -> {
          Stress own = stresses.at(element, point);
          return isLongitudinal(element)
              ? own.plus(
                  sigmaXAt.applyAsDouble(StressPoint.of(mesh, element, point).positionM()),
                  new Stress(1, 0, 0, 0, 0, 0))
              : own;
        },
        displacementM);
  }

  public Stress centre(int element) {
    int count = StressPoint.count(mesh, element);
    Stress mean = Stress.ZERO;
    for (int point = 0; point < count; point++) {
      mean = mean.plus(1.0 / count, stresses.at(element, point));
    }
    return mean;
  }

  /**
   * For each element: a shell's membrane von Mises stress at its centre, or the size of a line's
   * axial stress. Lines on the same two nodes, such as a web and its flange, count as one section.
   */
  public double[] equivalentStressesMPa() {
    double[] result = new double[mesh.elementCount()];
    Map<List<Integer>, List<Integer>> sections = new HashMap<>();
    for (int element = 0; element < result.length; element++) {
      if (mesh.isShell(element)) {
        result[element] = centre(element).vonMisesIn(mesh.areaVectorM2(element).normalize());
      } else {
        sections
            .computeIfAbsent(
                IntStream.of(mesh.nodes(element)).sorted().boxed().toList(),
                key -> new ArrayList<>())
            .add(element);
      }
    }
    for (List<Integer> lines : sections.values()) {
      for (int line : lines) {
        // Stiffeners on opposite faces of a plate must not cancel out.
        List<Integer> joined =
            lines.stream()
                .filter(
                    other ->
                        mesh.property(other).name().equals(mesh.property(line).name())
                            && mesh.offsetM(other).dotProduct(mesh.offsetM(line)) >= 0)
                .toList();
        result[line] =
            Math.abs(
                    joined.stream()
                        .mapToDouble(other -> axialMPa(other) * mesh.volumeM3(other))
                        .sum())
                / joined.stream().mapToDouble(mesh::volumeM3).sum();
      }
    }
    return result;
  }

  /**
   * Integrates the stresses of the elements that the plane at {@code xM} crosses, and takes moments
   * about y = 0, z = {@code axisZM}.
   *
   * <p>Each node forward of the plane gets the volume integral of stress times the gradient of its
   * shape function. On a regular mesh that is stress times section area; it also holds for
   * triangles and sloping plates. The bending of a plate or a beam about its own centroid is left
   * out.
   */
  public GirderForces cut(double xM, double axisZM) {
    Vector3D pivot = new Vector3D(xM, 0, axisZM);
    Vector3D force = Vector3D.ZERO;
    Vector3D moment = Vector3D.ZERO;
    double acrossPlatesKN = 0;
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (!isCut(element, xM)) {
        continue;
      }
      double[] weights =
          IntStream.of(mesh.nodes(element)).mapToDouble(node -> ahead(node, xM)).toArray();
      for (int i = 0; i < StressPoint.count(mesh, element); i++) {
        StressPoint point = StressPoint.of(mesh, element, i);
        Stress stress = stresses.at(element, i);
        for (int corner = 0; corner < weights.length; corner++) {
          Vector3D share =
              stress
                  .on(point.gradients().get(corner))
                  .scalarMultiply(weights[corner] * KPA_PER_MPA * point.volumeM3());
          force = force.add(share);
          // Nodal moments balance a force across a plate or beam, so its lever ends where it acts.
          Vector3D across = across(element, share);
          acrossPlatesKN += mesh.isShell(element) ? across.getZ() : 0;
          Vector3D armM = mesh.corner(element, corner).add(mesh.offsetM(element)).subtract(pivot);
          moment =
              moment
                  .add(armM.crossProduct(share.subtract(across)))
                  .add(point.positionM().subtract(pivot).crossProduct(across));
        }
      }
    }
    return new GirderForces(
        force.getX(), force.getZ(), acrossPlatesKN, moment.getY(), moment.getZ(), moment.getX());
  }

  private boolean isCut(int element, double xM) {
    double first = ahead(mesh.node(element, 0), xM);
    for (int corner = mesh.cornerCount(element) - 1; corner > 0; corner--) {
      if (ahead(mesh.node(element, corner), xM) != first) {
        return true;
      }
    }
    return false;
  }

  private double ahead(int node, double xM) {
    return Math.abs(mesh.xM(node) - xM) < ON_CUT_M ? 0.5 : mesh.xM(node) > xM ? 1 : 0;
  }

  private Vector3D across(int element, Vector3D force) {
    Vector3D unit =
        (mesh.isShell(element) ? mesh.areaVectorM2(element) : mesh.axisM(element)).normalize();
    Vector3D along = unit.scalarMultiply(unit.dotProduct(force));
    return mesh.isShell(element) ? along : force.subtract(along);
  }

  private double axialMPa(int line) {
    Vector3D axis = mesh.axisM(line).normalize();
    return centre(line).component(axis, axis);
  }

  private boolean isLongitudinal(int element) {
    return mesh.isShell(element)
        ? Math.abs(mesh.areaVectorM2(element).normalize().getX()) < LONGITUDINAL
        : mesh.axisM(element).normalize().crossProduct(Vector3D.PLUS_I).getNorm() < LONGITUDINAL;
  }
}
