package org.hogsag.analysis.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/**
 * Follows a stiffener to its supports. A panel's length is not enough: a small bar across a
 * stiffener ends the panel, but does not hold the stiffener.
 */
final class StiffenerSpans {
  private static final double IN_LINE = 0.9;
  private static final double STRAIGHT = 0.999;

  /** The least cosine between a stiffener and the normal of a plate that it runs into. */
  private static final double ACROSS = 0.25;

  /** A beam supports one that has this share of its inertia, or less. */
  private static final double WEAKER = 0.5;

  private final Mesh mesh;
  private final List<List<Integer>> atNode;

  StiffenerSpans(Mesh mesh) {
    this.mesh = mesh;
    atNode =
        IntStream.range(0, mesh.nodeCount())
            .<List<Integer>>mapToObj(n -> new ArrayList<>())
            .toList();
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int node : mesh.nodes(element)) {
        atNode.get(node).add(element);
      }
    }
  }

  /** The line elements of the span that this one is in. */
  List<Integer> span(int line) {
    List<Integer> span = new ArrayList<>(List.of(line));
    for (int start : mesh.nodes(line)) {
      int node = start;
      for (Optional<Integer> next = beyond(line, node);
          next.isPresent() && !span.contains(next.get());
          next = beyond(next.get(), node)) {
        span.add(next.get());
        node = mesh.node(next.get(), 0) + mesh.node(next.get(), 1) - node;
      }
    }
    return span;
  }

  private Optional<Integer> beyond(int line, int node) {
    Vector3D axis = mesh.axisM(line).normalize();
    List<Integer> others = atNode.get(node).stream().filter(other -> other != line).toList();
    if (others.stream().anyMatch(other -> supports(other, line, axis))) {
      return Optional.empty();
    }
    return others.stream()
        .filter(other -> !mesh.isShell(other) && cosine(mesh.axisM(other), axis) > IN_LINE)
        .filter(
            other ->
                !sharesBothNodes(other, line)
                    && (isSameBar(other, line, axis) || !isFacePlate(other)))
        .findFirst();
  }

  /**
   * A stiffener ends at a face plate, even at a bracket's toe, where the two are nearly in line.
   */
  private boolean isFacePlate(int line) {
    return atNode.get(mesh.node(line, 0)).stream()
            .filter(mesh::isShell)
            .filter(atNode.get(mesh.node(line, 1))::contains)
            .count()
        == 1;
  }

  /** A stiffener that runs on along an opening has a shell on one side only, like a face plate. */
  private boolean isSameBar(int other, int line, Vector3D axis) {
    return mesh.propertyIndex(other) == mesh.propertyIndex(line)
        && cosine(mesh.axisM(other), axis) > STRAIGHT;
  }

  private boolean sharesBothNodes(int one, int other) {
    return mesh.node(one, 0) + mesh.node(one, 1) == mesh.node(other, 0) + mesh.node(other, 1);
  }

  private boolean supports(int other, int line, Vector3D axis) {
    if (mesh.isShell(other)) {
      return cosine(mesh.areaVectorM2(other), axis) > ACROSS;
    }
    return cosine(mesh.axisM(other), axis) <= IN_LINE
        && inertiaMm4(line) <= WEAKER * inertiaMm4(other);
  }

  private double inertiaMm4(int line) {
    return mesh.property(line) instanceof Property.Beam beam ? beam.section().inertiaMm4() : 0;
  }

  private static double cosine(Vector3D vector, Vector3D unit) {
    return Math.abs(vector.dotProduct(unit)) / vector.getNorm();
  }
}
