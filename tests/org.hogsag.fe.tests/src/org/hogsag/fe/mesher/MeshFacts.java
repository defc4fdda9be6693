package org.hogsag.fe.mesher;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/** Measures a mesh from its nodes and elements alone. */
public record MeshFacts(Mesh mesh) {
  /** What a transverse plane cuts. */
  public record Cut(double areaM2, double neutralAxisM, double inertiaM4) {}

  public IntStream elements() {
    return IntStream.range(0, mesh.elementCount());
  }

  public IntStream corners(int element) {
    return IntStream.range(0, mesh.cornerCount(element)).map(corner -> mesh.node(element, corner));
  }

  public long nodesOfShells() {
    return elements().filter(mesh::isShell).flatMap(this::corners).distinct().count();
  }

  public long distinctPlaces() {
    return IntStream.range(0, mesh.nodeCount())
        .mapToObj(
            n ->
                List.of(
                    Math.round(1e3 * mesh.xM(n)),
                    Math.round(1e3 * mesh.yM(n)),
                    Math.round(1e3 * mesh.zM(n))))
        .distinct()
        .count();
  }

  /** The number of parts that no shell joins. */
  public long parts() {
    int[] parents = IntStream.range(0, mesh.nodeCount()).toArray();
    for (int element : elements().filter(mesh::isShell).toArray()) {
      corners(element)
          .forEach(node -> parents[root(parents, node)] = root(parents, mesh.node(element, 0)));
    }
    return IntStream.range(0, parents.length).filter(node -> parents[node] == node).count();
  }

  private static int root(int[] parents, int node) {
    int at = node;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** The middles of the edges that have one shell, and no face plate or bracket to explain it. */
  public List<Vector3D> freeEdges() {
    Map<List<Integer>, Integer> uses = new HashMap<>();
    for (int element = 0; element < mesh.elementCount(); element++) {
      int[] nodes = mesh.nodes(element);
      String name = mesh.property(element).name();
      boolean explains =
          name.endsWith("face plates")
              || name.endsWith("flanges")
              || name.equals("coaming tops")
              || name.endsWith("brackets");
      for (int i = 0; i < nodes.length && (explains || mesh.isShell(element)); i++) {
        int next = nodes[(i + 1) % nodes.length];
        uses.merge(
            List.of(Math.min(nodes[i], next), Math.max(nodes[i], next)),
            explains ? 2 : 1,
            Integer::sum);
      }
    }
    uses.values().removeIf(count -> count > 1);
    return uses.keySet().stream()
        .map(
            edge ->
                new Vector3D(0.5, mesh.positionM(edge.get(0)), 0.5, mesh.positionM(edge.get(1))))
        .toList();
  }

  public IntPredicate named(String name) {
    return element -> mesh.property(element).name().equals(name);
  }

  /** Without the coamings, which are too short to be part of the hull girder. */
  public Cut cut(double xM) {
    double area = 0;
    double first = 0;
    double second = 0;
    for (int element : elements().toArray()) {
      var along = corners(element).mapToDouble(mesh::xM).summaryStatistics();
      if (along.getMin() < xM
          && xM <= along.getMax()
          && !mesh.property(element).name().contains("coaming")) {
        double part = mesh.volumeM3(element) / (along.getMax() - along.getMin());
        double zM = mesh.centroidM(element).add(mesh.offsetM(element)).getZ();
        var heights = corners(element).mapToDouble(mesh::zM).summaryStatistics();
        area += part;
        first += part * zM;
        second += part * (zM * zM + Math.pow(heights.getMax() - heights.getMin(), 2) / 12);
        if (mesh.property(element) instanceof Property.Beam beam) {
          second +=
              1e-12
                  * beam.section().inertiaMm4()
                  * Math.pow(mesh.placement(element).web().getZ(), 2);
        }
      }
    }
    return new Cut(area, first / area, second - first * first / area);
  }
}
