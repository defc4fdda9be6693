package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;

/**
 * The hold model as it grows. A node is a point of the section at some x, and is made when an
 * element first asks for it, so members that meet share their nodes.
 */
final class Assembly {
  /** As an element size: a polygon gets no inner points. */
  static final double BARE = Double.POSITIVE_INFINITY;

  static final double SAME_M = 1e-3;

  /** A flatter corner makes two triangles of a quadrilateral. */
  private static final double FLATTEST_RAD = Math.toRadians(150);

  private final MeshBuilder builder = Mesh.builder();
  private final List<Point> points;
  private final Map<Property, Double> corrosionsMm = new HashMap<>();
  private final Map<Integer, NavigableMap<Double, Integer>> rails = new HashMap<>();
  private final List<Vector3D> positionsM = new ArrayList<>();
  private final List<List<Integer>> neighbours = new ArrayList<>();

  /** The points that were put between two others, by those two, and the reverse. */
  private final Map<Set<Integer>, List<Integer>> inner = new HashMap<>();

  private final Map<Integer, Set<Integer>> hosts = new HashMap<>();

  /** Most polygons recur at every frame. */
  private final Map<List<Long>, Patch> patches = new HashMap<>();

  Assembly(SectionGrid grid) {
    points = new ArrayList<>(grid.points());
  }

  int addPoint(Point point) {
    points.add(point);
    return points.size() - 1;
  }

  Point point(int index) {
    return points.get(index);
  }

  List<Point> points(List<Integer> indices) {
    return indices.stream().map(points::get).toList();
  }

  /** A line of points from one to the other, both included. */
  List<Integer> line(int from, int to, int parts) {
    List<Integer> line = new ArrayList<>(List.of(from));
    for (int part = 1; part < parts; part++) {
      line.add(
          addPoint(point(from).plus(point(to).minus(point(from)).times((double) part / parts))));
    }
    line.add(to);
    return line;
  }

  /** A new point within the width of a strip of plating. It has nodes only where asked for. */
  int between(int one, int other, Point at) {
    Set<Integer> host = hosts.getOrDefault(one, hosts.getOrDefault(other, Set.of(one, other)));
    List<Integer> known = inner.computeIfAbsent(host, any -> new ArrayList<>());
    for (int point : known) {
      if (point(point).distanceM(at) < SAME_M) {
        return point;
      }
    }
    int added = addPoint(at);
    known.add(added);
    hosts.put(added, host);
    return added;
  }

  /** The points within a strip's width, in order from its first edge. */
  List<Integer> within(int from, int to) {
    return inner.getOrDefault(Set.of(from, to), List.of()).stream()
        .sorted(Comparator.comparingDouble(index -> point(index).distanceM(point(from))))
        .toList();
  }

  /** The nodes that a point has so far, by x. */
  NavigableMap<Double, Integer> rail(int point) {
    return rails.computeIfAbsent(point, any -> new TreeMap<>());
  }

  /** The node of a point that is nearest to x, if one is within reach. */
  Optional<Integer> near(int point, double xM, double reachM) {
    return rail(point).subMap(xM - reachM, xM + reachM).values().stream()
        .min(Comparator.comparingDouble(node -> Math.abs(positionM(node).getX() - xM)));
  }

  int node(int point, double xM) {
    Optional<Integer> known = near(point, xM, SAME_M);
    if (known.isPresent()) {
      return known.get();
    }
    int added = node(new Vector3D(xM, point(point).yM(), point(point).zM()));
    rail(point).put(xM, added);
    return added;
  }

  private int node(Vector3D atM) {
    positionsM.add(atM);
    neighbours.add(new ArrayList<>());
    return builder.node(atM.getX(), atM.getY(), atM.getZ());
  }

  List<Integer> nodes(List<Integer> line, IntToDoubleFunction xM) {
    return line.stream().map(point -> node(point, xM.applyAsDouble(point))).toList();
  }

  /** The nodes of a loop, with those that other members have put on its transverse edges. */
  List<Integer> loop(List<Integer> loop, IntToDoubleFunction xM) {
    List<Integer> nodes = new ArrayList<>();
    for (int i = 0; i < loop.size(); i++) {
      double atM = xM.applyAsDouble(loop.get(i));
      int next = Loops.at(loop, i + 1);
      nodes.add(node(loop.get(i), atM));
      if (Math.abs(xM.applyAsDouble(next) - atM) < SAME_M) {
        within(loop.get(i), next).forEach(point -> near(point, atM, SAME_M).ifPresent(nodes::add));
      }
    }
    return nodes;
  }

  Vector3D positionM(int node) {
    return positionsM.get(node);
  }

  /** The nodes to which a shell's edge leads. */
  List<Integer> neighbours(int node) {
    return neighbours.get(node);
  }

  /**
   * Meshes a nearly flat polygon of nodes. The shells' normals follow its sense.
   *
   * @param skin of an element, by its centre
   */
  void fill(List<Integer> loop, Function<Vector3D, Skin> skin, double sizeM) {
    List<Vector3D> cornersM = loop.stream().map(positionsM::get).toList();
    Vector3D origin = cornersM.get(0);
    Vector3D normal = Vector3D.ZERO;
    Vector3D longest = Vector3D.ZERO;
    for (int i = 0; i < loop.size(); i++) {
      Vector3D side = cornersM.get((i + 1) % loop.size()).subtract(cornersM.get(i));
      normal = normal.add(cornersM.get(i).subtract(origin).crossProduct(side));
      longest = side.getNorm() > longest.getNorm() + SAME_M ? side : longest;
    }
    Vector3D v = normal.crossProduct(longest).normalize();
    Vector3D u = v.crossProduct(normal).normalize();
    List<Point> flat =
        cornersM.stream()
            .map(at -> at.subtract(origin))
            .map(at -> new Point(at.dotProduct(u), at.dotProduct(v)))
            .toList();
    if (isElement(flat)) {
      shell(loop, skin);
      return;
    }
    List<Long> key = new ArrayList<>(List.of(Double.doubleToLongBits(sizeM)));
    flat.forEach(at -> key.addAll(List.of(Math.round(1e5 * at.yM()), Math.round(1e5 * at.zM()))));
    Patch patch = patches.computeIfAbsent(key, any -> patch(flat, sizeM));
    List<Integer> nodes = new ArrayList<>(loop);
    patch.points().stream()
        .skip(loop.size())
        .forEach(at -> nodes.add(node(new Vector3D(1, origin, at.yM(), u, at.zM(), v))));
    patch.faces().forEach(face -> shell(face.stream().map(nodes::get).toList(), skin));
  }

  private static Patch patch(List<Point> flat, double sizeM) {
    if (sizeM == BARE) {
      return Tiling.of(flat).orElseGet(() -> Patch.of(flat, sizeM));
    }
    Patch patch = Patch.of(flat, sizeM);
    return patch.points().size() > flat.size() ? patch : Tiling.of(flat).orElse(patch);
  }

  private static boolean isElement(List<Point> flat) {
    return flat.size() == 3
        || flat.size() == 4
            && IntStream.range(0, 4)
                .allMatch(
                    i -> {
                      Point next = flat.get((i + 1) % 4).minus(flat.get(i));
                      Point last = flat.get((i + 3) % 4).minus(flat.get(i));
                      double angleRad = Math.atan2(next.cross(last), next.dot(last));
                      return angleRad > 0 && angleRad < FLATTEST_RAD;
                    });
  }

  private void shell(List<Integer> corners, Function<Vector3D, Skin> skin) {
    Vector3D centre = Vector3D.ZERO;
    for (int i = 0; i < corners.size(); i++) {
      int node = corners.get(i);
      int next = corners.get((i + 1) % corners.size());
      centre = centre.add(1.0 / corners.size(), positionM(node));
      if (!neighbours(node).contains(next)) {
        neighbours(node).add(next);
        neighbours(next).add(node);
      }
    }
    Skin steel = skin.apply(centre);
    builder.shell(
        property(steel.property(), steel.corrosionMm()),
        corners.stream().mapToInt(Integer::intValue).toArray());
  }

  /**
   * Stands a bar on plating, along those steps of a line of nodes that are edges of shells.
   *
   * @param side roughly where its web points
   */
  void stiffen(List<Integer> nodes, Bar bar, Vector3D side, double plateMm) {
    for (int i = 1; i < nodes.size(); i++) {
      if (neighbours(nodes.get(i - 1)).contains(nodes.get(i))) {
        Vector3D axis = positionM(nodes.get(i)).subtract(positionM(nodes.get(i - 1))).normalize();
        Vector3D web = tidy(side.subtract(side.dotProduct(axis), axis).normalize());
        beam(nodes.get(i - 1), nodes.get(i), bar, Placement.onPlate(web, plateMm, bar.section()));
      }
    }
  }

  /** Lays a flat bar along a web's free edge, with its breadth along the web's normal. */
  void facePlate(List<Integer> nodes, Bar bar, Vector3D normal) {
    for (int i = 1; i < nodes.size(); i++) {
      beam(nodes.get(i - 1), nodes.get(i), bar, new Placement(normal, Vector3D.ZERO));
    }
  }

  private void beam(int from, int to, Bar bar, Placement placement) {
    builder.beam(property(bar.property(), bar.corrosionMm()), from, to, placement);
  }

  private int property(Property property, double corrosionMm) {
    corrosionsMm.merge(property, corrosionMm, Math::max);
    return builder.property(property);
  }

  /** The whole corrosion addition of each property. */
  Map<Property, Double> corrosionsMm() {
    return corrosionsMm;
  }

  /** Without arithmetic noise, so that like beams share their placement in a deck. */
  private static Vector3D tidy(Vector3D unit) {
    return new Vector3D(
        DoubleStream.of(unit.toArray()).map(part -> Math.round(part * 1e6) / 1e6).toArray());
  }

  static Vector3D inSpace(Point direction) {
    return new Vector3D(0, direction.yM(), direction.zM());
  }

  Mesh build() {
    return builder.build();
  }
}
