package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.idealisation.cells.Faces;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * The nodes and edges on one strip of plating, as a plane graph: x to the right, and its width up.
 */
final class Sheet {
  private final Map<Integer, Integer> indices = new LinkedHashMap<>();
  private final List<Integer> nodes = new ArrayList<>();
  private final List<Point> places = new ArrayList<>();
  private final Set<Set<Integer>> joined = new HashSet<>();
  private final List<Faces.Link> links = new ArrayList<>();

  /** The links that do not run along the strip. */
  private final List<PlatePath> across = new ArrayList<>();

  void put(int node, Point place) {
    indices.put(node, nodes.size());
    nodes.add(node);
    places.add(place);
  }

  List<Integer> nodes() {
    return nodes;
  }

  boolean has(int node) {
    return indices.containsKey(node);
  }

  void join(int one, int other) {
    if (joined.add(Set.of(one, other))) {
      PlatePath path = path(one, other);
      links.add(new Faces.Link(index(one), index(other), path));
      if (path.start().zM() != path.end().zM()) {
        across.add(path);
      }
    }
  }

  /** Joins the nodes in turn, where no edge or node is in the way. */
  void rung(List<Integer> line) {
    for (int i = 1; i < line.size(); i++) {
      PlatePath step = path(line.get(i - 1), line.get(i));
      double aftM = Math.min(step.start().yM(), step.end().yM()) - Assembly.SAME_M;
      double foreM = Math.max(step.start().yM(), step.end().yM()) + Assembly.SAME_M;
      if (across.stream()
          .filter(
              edge ->
                  Math.max(edge.start().yM(), edge.end().yM()) > aftM
                      && Math.min(edge.start().yM(), edge.end().yM()) < foreM)
          .noneMatch(edge -> Loops.obstructs(edge.start(), edge.end(), step))) {
        join(line.get(i - 1), line.get(i));
      }
    }
  }

  /** The counter-clockwise loops of nodes between the edges. */
  List<List<Integer>> faces() {
    return Faces.of(links, nodes.size()).stream()
        .filter(face -> face.outline().areaM2() > 0)
        .map(face -> SectionGrids.loop(face, links).stream().map(nodes::get).toList())
        .toList();
  }

  private int index(int node) {
    return indices.getOrDefault(node, -1);
  }

  private PlatePath path(int one, int other) {
    return new PlatePath(places.get(index(one)), places.get(index(other)), 0);
  }
}
