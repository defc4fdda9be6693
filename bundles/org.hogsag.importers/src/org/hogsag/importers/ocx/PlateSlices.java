package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Crosses plates with the plane of the cut. */
record PlateSlices(Surfaces surfaces, double xM, Notes notes) {
  private static final double ON_EDGE_M = 0.003;
  private static final double ON_SURFACE_M = 0.015;
  private static final int MOST_POINTS = 3000;

  /** A line for each stretch of the plate in the plane; a concave plate has several. */
  List<List<Point>> of(PlatePart plate) {
    List<Outline.Crossing> crossings = plate.outline().crossings(xM);
    // Real contours lack a short edge here and there, which matters only if the cut is through it.
    if (crossings.size() % 2 == 1) {
      throw new InputException(
          "line "
              + plate.line()
              + ": the contour of plate "
              + Labels.quoted(plate.label())
              + " does not close at the cut");
    }
    List<Point> ends = new ArrayList<>(crossings.stream().map(Outline.Crossing::at).toList());
    if (ends.isEmpty()) {
      notes.name(
          Finding.warning(
              "left-out", "Left out, as their contours have no edge that runs fore and aft"),
          plate.label());
      return List.of();
    }
    Optional<Guide> guide =
        plate.isFlat()
            ? Optional.empty()
            : fromContour(plate, crossings).or(() -> fromSurface(plate, ends));
    if (guide.isEmpty() && plate.warpM() > ON_SURFACE_M) {
      notes.name(
          Finding.unsafe(
              "ocx-chord",
              "These curved plates were taken as straight between their edges, since the file gives no surface that fits them"),
          plate.label());
    }
    if (guide.isPresent()) {
      ends.sort(Comparator.comparingDouble(guide.get()::alongM));
    } else {
      sortAlongLine(ends);
    }
    List<List<Point>> lines = new ArrayList<>();
    for (int i = 1; i < ends.size(); i += 2) {
      lines.add(
          guide.isPresent()
              ? guide.get().between(ends.get(i - 1), ends.get(i))
              : List.of(ends.get(i - 1), ends.get(i)));
    }
    return lines;
  }

  static void sortAlongLine(List<Point> points) {
    Point first = points.get(0);
    Point way = Collections.max(points, Comparator.comparingDouble(first::distanceM)).minus(first);
    points.sort(Comparator.comparingDouble(way::dot));
  }

  /**
   * In a parallel body, the contour aft of the cut and that forward of it look the same from aft.
   */
  private static Optional<Guide> fromContour(PlatePart plate, List<Outline.Crossing> crossings) {
    int chain = crossings.get(0).chain();
    List<Vector3D> loop = plate.outline().chain(chain);
    if (!plate.closed()
        || loop.size() > MOST_POINTS
        || crossings.stream().anyMatch(crossing -> crossing.chain() != chain)) {
      return Optional.empty();
    }
    List<List<Point>> edges = new ArrayList<>();
    for (int i = 0; i < crossings.size(); i++) {
      Outline.Crossing from = crossings.get(i);
      Outline.Crossing to = crossings.get((i + 1) % crossings.size());
      List<Point> edge = new ArrayList<>(List.of(from.at()));
      for (int k = from.vertex(); k != to.vertex(); k = (k + 1) % loop.size()) {
        edge.add(Outline.across(loop.get(k)));
      }
      edge.add(to.at());
      edges.add(trimmed(edge));
    }
    return edges.stream()
        .map(Guide::new)
        .filter(guide -> !guide.reverses())
        .max(Comparator.comparingDouble(Guide::lengthM))
        .filter(
            guide ->
                edges.stream()
                    .flatMap(List::stream)
                    .allMatch(point -> guide.distanceM(point) <= ON_EDGE_M));
  }

  /** Without what lies beyond its ends, as where a plate widens. */
  private static List<Point> trimmed(List<Point> edge) {
    Point start = edge.get(0);
    Point end = edge.get(edge.size() - 1);
    int first = 1;
    for (int i = 1; i < edge.size(); i++) {
      first = passes(edge, i, start) ? i : first;
    }
    int last = first;
    while (last < edge.size() - 1 && !passes(edge, last, end)) {
      last++;
    }
    List<Point> points = new ArrayList<>(List.of(start));
    edge.subList(first, last).stream()
        .filter(point -> Math.min(point.distanceM(start), point.distanceM(end)) > ON_EDGE_M)
        .forEach(points::add);
    points.add(end);
    return points;
  }

  private static boolean passes(List<Point> edge, int vertex, Point point) {
    Point from = edge.get(vertex - 1);
    Point to = edge.get(vertex);
    return (from.distanceM(to) < 1e-9
            ? from.distanceM(point)
            : new PlatePath(from, to, 0).distanceM(point))
        <= ON_EDGE_M / 2;
  }

  private Optional<Guide> fromSurface(PlatePart plate, List<Point> ends) {
    return plate.surface().or(() -> plate.panel().surface).stream()
        .flatMap(surface -> surfaces.slice(surface, xM, plate.box()).stream())
        .map(Guide::new)
        .filter(guide -> ends.stream().allMatch(end -> guide.distanceM(end) <= ON_SURFACE_M))
        .findFirst();
  }
}
