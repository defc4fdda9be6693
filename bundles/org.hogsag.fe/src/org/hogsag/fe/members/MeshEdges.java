package org.hogsag.fe.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.fe.mesh.Mesh;

/** Which shells and line elements lie on each edge of a mesh. */
final class MeshEdges {
  /** Between two nodes, the lower index first. */
  record Edge(int from, int to) {
    static Edge of(int one, int other) {
      return new Edge(Math.min(one, other), Math.max(one, other));
    }

    @Override
    public int hashCode() {
      // The default clashes often on neighbouring nodes.
      return from * 1_000_003 + to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Edge edge && edge.from == from && edge.to == to;
    }
  }

  private final Mesh mesh;
  private final Map<Edge, List<Integer>> shells = new HashMap<>();
  private final Map<Edge, List<Integer>> lines = new HashMap<>();

  MeshEdges(Mesh mesh) {
    this.mesh = mesh;
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (Edge edge : of(element)) {
        (mesh.isShell(element) ? shells : lines)
            .computeIfAbsent(edge, any -> new ArrayList<>(2))
            .add(element);
      }
    }
  }

  List<Edge> of(int element) {
    int corners = mesh.cornerCount(element);
    return IntStream.range(0, mesh.isShell(element) ? corners : 1)
        .mapToObj(i -> Edge.of(mesh.node(element, i), mesh.node(element, (i + 1) % corners)))
        .toList();
  }

  List<Integer> shells(Edge edge) {
    return shells.getOrDefault(edge, List.of());
  }

  List<Integer> lines(Edge edge) {
    return lines.getOrDefault(edge, List.of());
  }
}
