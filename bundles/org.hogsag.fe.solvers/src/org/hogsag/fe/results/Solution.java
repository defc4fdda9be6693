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

  /** An element is longitudinal if it lies within about 6 degrees of x. */
  private static final double LONGITUDINAL = 0.1;

  /** Membrane stresses. */
  public interface Stresses {
    /**
     * @param point 0 to 3 in a quadrilateral, otherwise 0
     */
    Stress at(int element, int point);

    /**
     * Half the difference of a shell's two shear stresses in its plane. Only a shell with drilling
     * stiffness has one. On a cut with the normal m it is the traction m x n, n being the shell's.
     */
    default double skewMPa(int element, int point) {
      return 0;
    }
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

  /** The forces at {@code xM}, with moments about y = 0, z = {@code axisZM}. */
  public GirderForces cut(double xM, double axisZM) {
    return new GirderCut(mesh, xM, axisZM).under(stresses);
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
