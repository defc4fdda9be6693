package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;

/**
 * Everything that runs fore and aft, as strips between two points of the section. They are meshed
 * last, round whatever nodes and edges the transverse members have left on them, so sloping stools
 * and corrugations join the hull node for node.
 */
final class Plating {
  /** A node within this share of a slice from a station stands in for it. */
  private static final double STAND_IN = 0.4;

  private record Strip(int from, int to, double aftM, double foreM, DoubleFunction<Skin> skin) {}

  private final Assembly mesh;
  private final Stations stations;
  private final List<Strip> strips = new ArrayList<>();
  private final List<Runnable> stiffeners = new ArrayList<>();

  Plating(Assembly mesh, Stations stations) {
    this.mesh = mesh;
    this.stations = stations;
  }

  /**
   * Adds strips along a line of points. Their normals point to its left.
   *
   * @param skin by x
   */
  void add(List<Integer> line, double aftM, double foreM, DoubleFunction<Skin> skin) {
    for (int i = 1; i < line.size(); i++) {
      strips.add(new Strip(line.get(i - 1), line.get(i), aftM, foreM, skin));
    }
  }

  /** Work that needs the strips' edges, and so waits for them. */
  void then(Runnable stiffener) {
    stiffeners.add(stiffener);
  }

  /** A point's nodes over a length, in order, with one at or near each station. */
  List<Integer> rail(int point, double aftM, double foreM) {
    mesh.node(point, aftM);
    mesh.node(point, foreM);
    stations.within(aftM, foreM).forEach(xM -> standIn(point, xM));
    return nodes(point, aftM, foreM);
  }

  /** The same once the strips are meshed: it adds no node, and ends on the nearest ones. */
  List<Integer> meshedRail(int point, double aftM, double foreM) {
    Set<Double> placesM = mesh.rail(point).keySet();
    return nodes(point, Stations.nearestM(placesM, aftM), Stations.nearestM(placesM, foreM));
  }

  private List<Integer> nodes(int point, double aftM, double foreM) {
    return List.copyOf(
        mesh.rail(point).subMap(aftM - Assembly.SAME_M, foreM + Assembly.SAME_M).values());
  }

  private Optional<Integer> near(int point, double stationM) {
    return mesh.near(point, stationM, STAND_IN * stations.sliceM(stationM));
  }

  private int standIn(int point, double stationM) {
    return near(point, stationM).orElseGet(() -> mesh.node(point, stationM));
  }

  void mesh() {
    // Strips share points, so all their ends must stand before any station is filled in.
    for (Strip strip : strips) {
      for (int point : List.of(strip.from(), strip.to())) {
        mesh.node(point, strip.aftM());
        mesh.node(point, strip.foreM());
      }
    }
    for (Strip strip : strips) {
      rail(strip.from(), strip.aftM(), strip.foreM());
      rail(strip.to(), strip.aftM(), strip.foreM());
    }
    strips.forEach(this::mesh);
    stiffeners.forEach(Runnable::run);
  }

  private void mesh(Strip strip) {
    List<Integer> across = new ArrayList<>(mesh.within(strip.from(), strip.to()));
    across.add(0, strip.from());
    across.add(strip.to());
    Sheet sheet = new Sheet();
    for (int point : across) {
      double outM = mesh.point(point).distanceM(mesh.point(strip.from()));
      nodes(point, strip.aftM(), strip.foreM())
          .forEach(node -> sheet.put(node, new Point(mesh.positionM(node).getX(), outM)));
    }
    for (int point : List.of(strip.from(), strip.to())) {
      List<Integer> rail = nodes(point, strip.aftM(), strip.foreM());
      IntStream.range(1, rail.size()).forEach(i -> sheet.join(rail.get(i - 1), rail.get(i)));
    }
    for (int node : sheet.nodes()) {
      mesh.neighbours(node).stream().filter(sheet::has).forEach(other -> sheet.join(node, other));
    }
    for (double endM : List.of(strip.aftM(), strip.foreM())) {
      sheet.rung(
          across.stream()
              .flatMap(point -> mesh.near(point, endM, Assembly.SAME_M).stream())
              .toList());
    }
    for (double xM : stations.within(strip.aftM(), strip.foreM())) {
      sheet.rung(
          across.stream().flatMap(point -> near(point, xM).stream()).filter(sheet::has).toList());
    }
    sheet
        .faces()
        .forEach(face -> mesh.fill(face, at -> strip.skin().apply(at.getX()), Assembly.BARE));
  }
}
