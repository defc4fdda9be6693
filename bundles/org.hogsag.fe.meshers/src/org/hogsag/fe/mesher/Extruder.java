package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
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

  public Extruder(SectionGrid grid, List<Double> stationsM, Deviation deviation) {
    this.grid = grid;
    this.points = new ArrayList<>(grid.points());
    this.stationsM = stationsM;
    this.deviation = deviation;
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

  /** Adds all longitudinal plating, and gives the elements between each two points of a run. */
  public Map<List<Integer>, List<Integer>> plating() {
    Map<List<Integer>, List<Integer>> elements = new HashMap<>();
    for (Run run : grid.plating()) {
      for (int i = 0; i < run.skins().size(); i++) {
        List<Integer> ends = run.points().subList(i, i + 2);
        elements.put(ends, strip(ends.get(0), ends.get(1), run.skins().get(i), slice -> true));
      }
    }
    return elements;
  }

  /**
   * Adds shells between two points, in the chosen slices; slice n lies forward of station n. Their
   * normal points to the left of the line from the first point to the second.
   */
  public List<Integer> strip(int from, int to, Skin skin, IntPredicate slices) {
    List<Integer> elements = new ArrayList<>();
    int property = shell(skin);
    for (int slice = 0; slice + 1 < stationsM.size(); slice++) {
      if (slices.test(slice)) {
        elements.add(
            builder.shell(
                property,
                node(slice, from),
                node(slice + 1, from),
                node(slice + 1, to),
                node(slice, to)));
      }
    }
    return elements;
  }

  /** Meshes a counter-clockwise loop of points. */
  public Web web(List<Integer> outline, double sizeM) {
    Patch patch = Patch.of(outline.stream().map(points::get).toList(), sizeM);
    List<Integer> indices = new ArrayList<>(outline);
    patch.points().stream().skip(outline.size()).forEach(point -> indices.add(addPoint(point)));
    return new Web(
        patch.faces().stream().map(face -> face.stream().map(indices::get).toList()).toList());
  }

  /** Adds a web's shells at a station, with their normals forward. */
  public void place(Web web, int station, Skin skin) {
    int property = shell(skin);
    for (List<Integer> face : web.faces()) {
      builder.shell(property, face.stream().mapToInt(point -> node(station, point)).toArray());
    }
  }

  public Mesh build() {
    return builder.build();
  }

  private int shell(Skin skin) {
    return builder.property(skin.property());
  }
}
