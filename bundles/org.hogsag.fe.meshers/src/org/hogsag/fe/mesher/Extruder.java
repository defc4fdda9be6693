package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.model.geometry.Point;

/**
 * Sweeps a section's points along the ship. A node is made when an element first asks for its point
 * and station, so members that meet share their nodes and no node is loose.
 */
public final class Extruder {
  /** Moves nodes in the plane of the section. */
  public interface Deviation {
    Deviation NONE = (point, xM) -> new Point(0, 0);

    Point at(int point, double xM);
  }

  /** A meshed polygon, which can be put at any station. Its indices are the extruder's points. */
  public record Web(List<List<Integer>> faces) {}

  private final MeshBuilder builder = Mesh.builder();
  private final SectionGrid grid;
  private final List<Point> points;
  private final List<Double> stationsM;
  private final Deviation deviation;
  private final Map<Integer, SortedMap<Integer, Integer>> nodes = new HashMap<>();

  private final int order;
  private final Map<List<Integer>, Integer> middles = new HashMap<>();
  private final List<List<Integer>> midsides = new ArrayList<>();

  /**
   * @param order 1, or 2 for quadratic shells, each of which spans three points and three stations
   */
  public Extruder(SectionGrid grid, List<Double> stationsM, Deviation deviation, int order) {
    this.grid = grid;
    this.points = new ArrayList<>(grid.points());
    this.stationsM = stationsM;
    this.deviation = deviation;
    this.order = order;
  }

  /** Adds a point to those of the grid and gives its index. */
  public int addPoint(Point point) {
    points.add(point);
    return points.size() - 1;
  }

  public Point point(int index) {
    return points.get(index);
  }

  /** The nodes made so far at a station, by point. */
  public SortedMap<Integer, Integer> nodesAt(int station) {
    return nodes.computeIfAbsent(station, any -> new TreeMap<>());
  }

  public int node(int station, int point) {
    return nodesAt(station)
        .computeIfAbsent(
            point,
            any -> {
              double xM = stationsM.get(station);
              Point at = points.get(point).plus(deviation.at(point, xM));
              return builder.node(xM, at.yM(), at.zM());
            });
  }

  /** Adds all longitudinal plating, and gives the elements between each two corner points. */
  public Map<List<Integer>, List<Integer>> plating() {
    Map<List<Integer>, List<Integer>> elements = new HashMap<>();
    for (Run run : grid.plating()) {
      for (int i = 0; i < run.skins().size(); i += order) {
        List<Integer> across = run.points().subList(i, i + order + 1);
        elements.put(
            List.of(across.get(0), across.get(order)),
            strip(across, run.skins().get(i), station -> true));
      }
    }
    return elements;
  }

  /**
   * Adds shells over one element's width of points, forward of the chosen stations. Their normal
   * points to the left of the line from the first point to the last.
   */
  public List<Integer> strip(List<Integer> across, Skin skin, IntPredicate stations) {
    List<Integer> elements = new ArrayList<>();
    int property = shell(skin);
    int from = across.get(0);
    int to = across.get(order);
    for (int aft = 0; aft + 1 < stationsM.size(); aft += order) {
      if (stations.test(aft)) {
        int fore = aft + order;
        elements.add(
            builder.shell(
                property, node(aft, from), node(fore, from), node(fore, to), node(aft, to)));
        if (order == 2) {
          int middle = across.get(1);
          midsides.add(
              List.of(
                  node(aft + 1, from), node(fore, middle), node(aft + 1, to), node(aft, middle)));
        }
      }
    }
    return elements;
  }

  /** Meshes a counter-clockwise loop of points. */
  public Web web(List<Integer> outline, double sizeM) {
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i < outline.size(); i += order) {
      indices.add(outline.get(i));
      if (order == 2) {
        middles.put(
            side(outline.get(i), outline.get((i + 2) % outline.size())), outline.get(i + 1));
      }
    }
    Patch patch = Patch.of(indices.stream().map(points::get).toList(), sizeM);
    patch.points().stream().skip(indices.size()).forEach(point -> indices.add(addPoint(point)));
    return new Web(
        patch.faces().stream().map(face -> face.stream().map(indices::get).toList()).toList());
  }

  /** Adds a web's shells at a station, with their normals forward. */
  public void place(Web web, int station, Skin skin) {
    int property = shell(skin);
    for (List<Integer> face : web.faces()) {
      builder.shell(property, face.stream().mapToInt(point -> node(station, point)).toArray());
      if (order == 2) {
        midsides.add(
            IntStream.range(0, face.size())
                .mapToObj(i -> node(station, middle(face.get(i), face.get((i + 1) % face.size()))))
                .toList());
      }
    }
  }

  /**
   * For each element, the nodes on its sides. They are in the mesh, but in none of its elements.
   */
  public List<List<Integer>> midsides() {
    return midsides;
  }

  private int middle(int a, int b) {
    return middles.computeIfAbsent(
        side(a, b), any -> addPoint(points.get(a).plus(points.get(b)).times(0.5)));
  }

  private static List<Integer> side(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  public Mesh build() {
    return builder.build();
  }

  private int shell(Skin skin) {
    return builder.property(skin.property());
  }
}
