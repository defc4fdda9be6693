package org.hogsag.loadcases.girder;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.loadcases.faces.Boundaries;
import org.hogsag.model.geometry.Point;

/**
 * Finds the members that run through the hold, at a plane: those that its middle section has too.
 */
final class RingFinder {
  /**
   * How far plating may lie from that of the middle section, beside a share of its breadth for a
   * bilge.
   */
  private static final double ON_SECTION_M = 0.06;

  private static final double CHORD_SHARE = 0.15;

  /** With less of the middle section's plating than this, the nodes of a plane are no ring. */
  private static final double LEAST_GIRTH_SHARE = 0.7;

  private final Mesh mesh;
  private final GirderSection section;
  private final double girthM;
  private final Map<Point, Double> distancesM = new HashMap<>();

  RingFinder(Mesh mesh, GirderSection section) {
    this.mesh = mesh;
    this.section = section;
    girthM =
        section.strips().stream().mapToDouble(strip -> strip.from().distanceM(strip.to())).sum();
  }

  Optional<Ring> at(double xM) {
    Map<List<Integer>, Double> thicknessesM = new LinkedHashMap<>();
    Map<Integer, Double> barsM2 = new HashMap<>();
    for (int element = 0; element < mesh.elementCount(); element++) {
      int corners = mesh.cornerCount(element);
      for (int corner = 0; corner < corners; corner++) {
        int node = mesh.node(element, corner);
        int next = mesh.node(element, (corner + 1) % corners);
        if (!inPlane(node, xM)
            || mesh.isShell(element) && !inPlane(next, xM)
            || !GirderSection.isLongitudinal(mesh, element)) {
          continue;
        }
        // The members on the two sides of a frame add up, which leaves their shares as they are.
        if (mesh.property(element) instanceof Property.Shell shell) {
          if (isContinuous(node, next)) {
            thicknessesM.merge(
                List.of(Math.min(node, next), Math.max(node, next)),
                shell.thicknessMm() / 1e3,
                Double::sum);
          }
        } else {
          barsM2.merge(node, mesh.volumeM3(element) / mesh.axisM(element).getNorm(), Double::sum);
        }
      }
    }
    return ring(xM, thicknessesM, barsM2);
  }

  private Optional<Ring> ring(
      double xM, Map<List<Integer>, Double> thicknessesM, Map<Integer, Double> barsM2) {
    List<Integer> nodes = largestPiece(thicknessesM.keySet());
    Map<Integer, Integer> places = new HashMap<>();
    nodes.forEach(node -> places.put(node, places.size()));
    double[] areasM2 = nodes.stream().mapToDouble(node -> barsM2.getOrDefault(node, 0.0)).toArray();
    List<Ring.Edge> edges = new ArrayList<>();
    thicknessesM.forEach(
        (ends, thicknessM) -> {
          int from = places.getOrDefault(ends.get(0), -1);
          int to = places.getOrDefault(ends.get(1), -1);
          double lengthM = point(ends.get(0)).distanceM(point(ends.get(1)));
          if (from >= 0 && lengthM > 0) {
            edges.add(new Ring.Edge(from, to, thicknessM, lengthM));
            areasM2[from] += thicknessM * lengthM / 2;
            areasM2[to] += thicknessM * lengthM / 2;
          }
        });
    return edges.stream().mapToDouble(Ring.Edge::lengthM).sum() < LEAST_GIRTH_SHARE * girthM
        ? Optional.empty()
        : Optional.of(
            new Ring(
                mesh,
                xM,
                section.neutralAxisM(),
                nodes.stream().mapToInt(Integer::intValue).toArray(),
                areasM2,
                edges));
  }

  /** No shear flows into a plate that does not join the rest. */
  private List<Integer> largestPiece(Set<List<Integer>> edges) {
    Map<Integer, List<Integer>> neighbours = new TreeMap<>();
    for (List<Integer> edge : edges) {
      if (point(edge.get(0)).distanceM(point(edge.get(1))) > 0) {
        edge.forEach(
            node -> neighbours.computeIfAbsent(node, any -> new ArrayList<>()).addAll(edge));
      }
    }
    Set<Integer> seen = new HashSet<>();
    List<Integer> largest = List.of();
    for (int start : neighbours.keySet()) {
      List<Integer> piece = new ArrayList<>(seen.add(start) ? List.of(start) : List.of());
      for (int at = 0; at < piece.size(); at++) {
        neighbours.getOrDefault(piece.get(at), List.of()).stream()
            .filter(seen::add)
            .forEach(piece::add);
      }
      largest = piece.size() > largest.size() ? piece : largest;
    }
    return largest;
  }

  private boolean isContinuous(int from, int to) {
    double reachM = ON_SECTION_M + CHORD_SHARE * point(from).distanceM(point(to));
    return distancesM.computeIfAbsent(point(from).plus(point(to)).times(0.5), this::distanceM)
        <= reachM;
  }

  private double distanceM(Point at) {
    return section.strips().stream()
        .mapToDouble(
            strip ->
                Line2D.ptSegDist(
                    strip.from().yM(),
                    strip.from().zM(),
                    strip.to().yM(),
                    strip.to().zM(),
                    at.yM(),
                    at.zM()))
        .min()
        .orElseThrow();
  }

  private boolean inPlane(int node, double xM) {
    return Math.abs(mesh.xM(node) - xM) < Boundaries.END_TOLERANCE_M;
  }

  private Point point(int node) {
    return new Point(mesh.yM(node), mesh.zM(node));
  }
}
