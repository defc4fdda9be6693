package org.hogsag.loadcases.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.model.geometry.Point;

/**
 * Finds the edges where a boundary stops: on a tight one, each edge has an even number of faces.
 */
final class HoleFinder {
  private final Shells shells;
  private final Mesh mesh;
  private final CargoRegion region;
  private final Space[] spaces;
  private final double aftXM;
  private final double foreXM;

  /** For each node on an open edge, its neighbours along such edges, and the spaces they open. */
  private final Map<Integer, Rim> rims = new TreeMap<>();

  private boolean openEnded;

  private record Rim(Set<Integer> neighbours, Set<String> spaces) {}

  HoleFinder(Shells shells, CargoRegion region, Space[] spaces, double aftXM, double foreXM) {
    this.shells = shells;
    this.mesh = shells.mesh();
    this.region = region;
    this.spaces = spaces;
    this.aftXM = aftXM;
    this.foreXM = foreXM;
  }

  /** The largest comes first. */
  List<Hole> find(List<Face> faces) {
    for (Face face : faces) {
      for (int corner = 0; corner < mesh.cornerCount(face.element()); corner++) {
        int from = mesh.node(face.element(), corner);
        int to = shells.edgeEnd(face.element(), corner);
        if (isOpen(from, to, face.space()) && !(atHatch(from) && atHatch(to))) {
          addOpenEdge(from, to, face.space());
        }
      }
    }
    List<Hole> holes = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int node : rims.keySet()) {
      if (seen.add(node)) {
        holes.add(holeFrom(node, seen));
      }
    }
    holes.sort(Comparator.comparingDouble(Hole::sizeM).reversed());
    return holes;
  }

  boolean openEnded() {
    return openEnded;
  }

  private void addOpenEdge(int from, int to, Space space) {
    if (atEnd(from) && atEnd(to)) {
      openEnded |= !space.isOutside();
      return;
    }
    rim(from).neighbours().add(to);
    rim(to).neighbours().add(from);
    rim(from).spaces().add(space.label());
  }

  private Rim rim(int node) {
    return rims.computeIfAbsent(node, added -> new Rim(new TreeSet<>(), new TreeSet<>()));
  }

  private boolean isOpen(int from, int to, Space space) {
    boolean open = false;
    for (int element : shells.onEdge(from, to)) {
      open ^= same(spaces[2 * element], space) != same(spaces[2 * element + 1], space);
    }
    return open;
  }

  private static boolean same(Space one, Space other) {
    return one.equals(other) || one.isOutside() && other.isOutside();
  }

  private boolean atHatch(int node) {
    return region.section().hatch().borders(new Point(mesh.yM(node), mesh.zM(node)));
  }

  private boolean atEnd(int node) {
    return Math.min(mesh.xM(node) - aftXM, foreXM - mesh.xM(node)) < Boundaries.END_TOLERANCE_M;
  }

  private Hole holeFrom(int start, Set<Integer> seen) {
    List<Integer> nodes = new ArrayList<>(List.of(start));
    Set<String> opened = new TreeSet<>();
    for (int at = 0; at < nodes.size(); at++) {
      Rim rim = rim(nodes.get(at));
      opened.addAll(rim.spaces());
      rim.neighbours().stream().filter(seen::add).forEach(nodes::add);
    }
    Vector3D low =
        new Vector3D(
            extreme(nodes, mesh::xM, -1),
            extreme(nodes, mesh::yM, -1),
            extreme(nodes, mesh::zM, -1));
    Vector3D high =
        new Vector3D(
            extreme(nodes, mesh::xM, 1), extreme(nodes, mesh::yM, 1), extreme(nodes, mesh::zM, 1));
    return new Hole(
        List.copyOf(opened),
        new Vector3D(0.5, low, 0.5, high),
        low.distance(high),
        nodes,
        mesh.nodeId(start));
  }

  private static double extreme(List<Integer> nodes, IntToDoubleFunction coordinate, int sign) {
    return sign
        * nodes.stream().mapToDouble(n -> sign * coordinate.applyAsDouble(n)).max().orElseThrow();
  }
}
