package org.hogsag.fe.collapse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.fe.collapse.CollapseModel.Equation;
import org.hogsag.fe.collapse.CollapseModel.Term;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesher.Extruder;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.model.geometry.Point;

/**
 * Frames that are not meshed, as equations. A frame does not bend: it keeps its plating in line
 * with the corners on either side, and so moves with the girder and lets the plating stretch.
 */
final class FrameLines {
  private static final double KNUCKLE_COSINE = Math.cos(Math.toRadians(30));
  private static final double NEGLIGIBLE = 1e-7;

  private final SectionGrid grid;
  private final Extruder mesh;
  private final Map<Integer, List<Integer>> neighbours = new HashMap<>();
  private final Set<Integer> corners = new HashSet<>();
  private final Set<Integer> cornersAndFeet = new HashSet<>();

  FrameLines(SectionGrid grid, Extruder mesh) {
    this.grid = grid;
    this.mesh = mesh;
    for (Run run : grid.plating()) {
      for (int i = 0; i < run.skins().size(); i++) {
        int from = run.points().get(i);
        int to = run.points().get(i + 1);
        neighbours.computeIfAbsent(from, any -> new ArrayList<>()).add(to);
        neighbours.computeIfAbsent(to, any -> new ArrayList<>()).add(from);
      }
    }
    neighbours.forEach(
        (point, next) -> {
          if (next.size() != 2
              || -way(point, next.get(0)).dot(way(point, next.get(1))) < KNUCKLE_COSINE) {
            corners.add(point);
          }
        });
    cornersAndFeet.addAll(corners);
    grid.longitudinals().forEach(bar -> cornersAndFeet.add(bar.point()));
  }

  /** Keeps a stiffener from leaning where a primary member passes. */
  List<Equation> upright(int station, ShellStiffener stiffener) {
    Point sideways = stiffener.bar().web().left();
    Map<Integer, Integer> nodes = mesh.nodesAt(station);
    List<Equation> equations = new ArrayList<>();
    for (ShellStiffener.Strip strip : stiffener.strips()) {
      if (nodes.containsKey(strip.to())) {
        equations.add(
            equation(
                station,
                List.of(strip.to(), stiffener.bar().point()),
                List.of(sideways, sideways.times(-1))));
      }
    }
    return equations;
  }

  /**
   * Holds a run's plating at a station.
   *
   * @param primary whether the frame also carries the longitudinals
   * @param held the points that have an equation at this station; this adds to them
   */
  List<Equation> straight(int station, Run run, boolean primary, Set<Integer> held) {
    Set<Integer> supports = primary ? corners : cornersAndFeet;
    List<Equation> equations = new ArrayList<>();
    for (int place = 0; place < run.points().size(); place++) {
      int point = run.points().get(place);
      if (supports.contains(point)) {
        continue;
      }
      int a = support(point, 0, supports);
      int b = support(point, 1, supports);
      if (a == b) {
        // A ring has no two corners, so the ends of its runs stand in.
        a = run.first();
        b = run.last();
      }
      if (a != point && b != point && held.add(point)) {
        equations.add(inLine(station, point, grid.tangent(run, place).left(), a, b));
      }
    }
    return equations;
  }

  /** The point moves, along the normal, as if the frame from a to b kept its shape. */
  private Equation inLine(int station, int point, Point normal, int a, int b) {
    Point chord = grid.point(b).minus(grid.point(a));
    Point arm = grid.point(point).minus(grid.point(a));
    double along = chord.dot(arm) / chord.dot(chord);
    double aside = chord.cross(arm) / chord.dot(chord);
    Point atB = normal.times(along).minus(normal.left().times(aside));
    return equation(
        station, List.of(point, a, b), List.of(normal, atB.minus(normal), atB.times(-1)));
  }

  private int support(int start, int way, Set<Integer> supports) {
    int last = start;
    int at = neighbours.getOrDefault(start, List.of()).get(way);
    while (at != start && !supports.contains(at)) {
      List<Integer> next = neighbours.getOrDefault(at, List.of());
      int onward = next.get(0) == last ? next.get(1) : next.get(0);
      last = at;
      at = onward;
    }
    return at;
  }

  private Equation equation(int station, List<Integer> points, List<Point> factors) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      int node = mesh.node(station, points.get(i));
      Term y = new Term(node, Dof.DY, factors.get(i).yM());
      Term z = new Term(node, Dof.DZ, factors.get(i).zM());
      terms.addAll(Math.abs(y.factor()) > Math.abs(z.factor()) ? List.of(y, z) : List.of(z, y));
    }
    return new Equation(
        terms.stream().filter(term -> Math.abs(term.factor()) > NEGLIGIBLE).toList());
  }

  private Point way(int from, int to) {
    Point line = grid.point(to).minus(grid.point(from));
    return line.times(1 / line.lengthM());
  }
}
