package org.hogsag.idealisation.cells;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hogsag.idealisation.layout.Facets;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Walks round the faces of a plane graph. Side 2e is the left of edge e and side 2e + 1 its right;
 * a walk keeps its face on the left.
 */
public final class Faces {
  /** An edge between two nodes, with ends exactly on them. */
  public record Link(int from, int to, PlatePath path) {}

  /** One closed walk. It is clockwise, or has no area, round the outside of a connected part. */
  public record Face(List<Integer> sides, Outline outline) {}

  private Faces() {}

  public static List<Face> of(List<Link> links, int nodeCount) {
    List<List<Integer>> leaving = new ArrayList<>();
    for (int node = 0; node < nodeCount; node++) {
      leaving.add(new ArrayList<>());
    }
    int[] next = new int[2 * links.size()];
    for (int side = 0; side < next.length; side++) {
      Link link = links.get(side / 2);

      leaving.get(side % 2 == 0 ? link.from() : link.to()).add(side);
    }

    for (List<Integer> fan : leaving) {
      sort(fan, links);
      for (int i = 0; i < fan.size(); i++) {
        next[fan.get(i) ^ 1] = fan.get(Math.floorMod(i - 1, fan.size()));
      }
    }
    List<Face> faces = new ArrayList<>();
    boolean[] walked = new boolean[next.length];
    for (int first = 0; first < next.length; first++) {
      List<Integer> sides = new ArrayList<>();
      for (int side = first; !walked[side]; side = next[side]) {
        walked[side] = true;
        sides.add(side);
      }
      if (!sides.isEmpty()) {
        faces.add(new Face(sides, outline(links, sides)));
      }
    }
    return faces;
  }

  /** Euler's formula fails if joining has moved one edge across another. */
  static boolean arePlane(List<Face> faces, List<Link> links, int nodeCount) {
    Map<Integer, List<Integer>> unvisited = new HashMap<>();
    for (Link link : links) {
      unvisited.computeIfAbsent(link.from(), node -> new ArrayList<>()).add(link.to());
      unvisited.computeIfAbsent(link.to(), node -> new ArrayList<>()).add(link.from());
    }
    int parts = 0;
    for (Link link : links) {
      parts += unvisited.containsKey(link.from()) ? 1 : 0;
      Deque<Integer> reached = new ArrayDeque<>(List.of(link.from()));
      while (!reached.isEmpty()) {
        reached.addAll(Objects.requireNonNullElse(unvisited.remove(reached.pop()), List.of()));
      }
    }
    return nodeCount - links.size() + faces.size() == 2 * parts;
  }

  /**
   * Sorts the sides that leave a node counter-clockwise, by where they cross one circle round it. A
   * tangent would not tell an arc from the plate that it touches.
   */
  private static void sort(List<Integer> fan, List<Link> links) {
    if (fan.size() <= 2) {
      return;
    }
    double radiusM =
        fan.stream()
            .map(side -> links.get(side / 2).path())
            .mapToDouble(path -> path.start().distanceM(path.end()) / 2)
            .min()
            .orElseThrow();
    Comparator<Integer> byAngle =
        Comparator.comparingDouble(
            side -> {
              PlatePath path = path(links, side);
              Point ahead =
                  path.tangentAt(0).rotated(Math.asin(radiusM * path.curvaturePerM() / 2));
              return Math.atan2(ahead.zM() + 0.0, ahead.yM());
            });
    // Two edges between the same nodes lie side by side: in one order from here, reversed from
    // there.
    fan.sort(
        byAngle.thenComparingInt(
            side -> {
              Link link = links.get(side / 2);
              return (link.from() < link.to()) == (side % 2 == 0) ? side : -side;
            }));
  }

  /** Leaves out the girders that only stand into the face. */
  private static Outline outline(List<Link> links, List<Integer> sides) {
    Deque<Integer> rim = new ArrayDeque<>();
    for (int side : sides) {
      if (!rim.isEmpty() && rim.getLast() == (side ^ 1)) {
        rim.removeLast();
      } else {
        rim.addLast(side);
      }
    }
    while (!rim.isEmpty() && rim.getFirst() == (rim.getLast() ^ 1)) {
      rim.removeFirst();
      rim.removeLast();
    }
    List<Point> corners = new ArrayList<>();
    for (int side : rim) {
      List<Point> points = Facets.of(path(links, side));
      corners.addAll(points.subList(0, points.size() - 1));
    }
    return new Outline(corners);
  }

  private static PlatePath path(List<Link> links, int side) {
    PlatePath path = links.get(side / 2).path();
    return side % 2 == 0 ? path : new PlatePath(path.end(), path.start(), -path.curvaturePerM());
  }
}
