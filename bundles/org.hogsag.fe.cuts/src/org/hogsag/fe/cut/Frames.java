package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.model.geometry.Point;

/** The lines along which transverse webs and beams meet the longitudinal plating. */
final class Frames {
  /** A longer gap is one between bulkheads, in a mesh without web frames. */
  static final double LONGEST_SPAN_M = 10;

  private static final double SIN_45 = 0.7;
  private static final double SAME_FRAME_M = 0.05;
  private static final double REACH_M = 0.1;

  /** A web frame touches at least this share of the plating that the largest one touches. */
  private static final double WEB_FRAME_SHARE = 0.25;

  private final Slicer slicer;
  private final List<Trace> edges = new ArrayList<>();
  private final TraceGrid grid;

  Frames(Slicer slicer) {
    this.slicer = slicer;
    Mesh mesh = slicer.mesh;
    BitSet plating = new BitSet();
    slicer
        .longitudinalElements()
        .filter(mesh::isShell)
        .flatMap(element -> IntStream.of(mesh.nodes(element)))
        .forEach(plating::set);
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (slicer.tilt(element) < SIN_45) {
        continue;
      }
      int[] nodes = mesh.nodes(element);
      for (int i = 0; i < (nodes.length == 2 ? 1 : nodes.length); i++) {
        int a = nodes[i];
        int b = nodes[(i + 1) % nodes.length];
        if (plating.get(a) && plating.get(b) && Math.abs(mesh.xM(a) - mesh.xM(b)) < SAME_FRAME_M) {
          edges.add(
              new Trace(
                  element,
                  (mesh.xM(a) + mesh.xM(b)) / 2,
                  Trace.inPlane(mesh.positionM(a)),
                  Trace.inPlane(mesh.positionM(b))));
        }
      }
    }
    edges.removeIf(edge -> edge.lengthM() == 0);
    grid = new TraceGrid(edges, slicer.sectionSizeM(), REACH_M);
  }

  /**
   * The gap at {@code xM} between the members that hold a plate. On a frame it is the longer of
   * two; beyond the last frame it is the nearest gap.
   *
   * @param websOnly leave out beams
   * @return infinity if the mesh shows none
   */
  double gapM(Trace plate, double xM, boolean websOnly) {
    List<Double> held = new ArrayList<>();
    Point direction = plate.direction();
    List<Point> drifts = slicer.drifts(plate.element());
    for (Point drift : drifts) {
      // On a tapering hull the frames' edges lie to one side, by more the further away they are.
      int steps =
          drift.lengthM() == 0 ? 0 : (int) Math.ceil(drift.lengthM() * LONGEST_SPAN_M / REACH_M);
      for (int step = -steps; step <= steps; step++) {
        for (Trace edge :
            grid.near(
                plate.middle().plus(drift.times(LONGEST_SPAN_M * step / Math.max(1, steps))))) {
          Point expected = plate.middle().plus(drift.times(edge.xM() - plate.xM()));
          if ((!websOnly || slicer.mesh.isShell(edge.element()))
              && edge.beside(expected, direction, drifts.size() > 1 ? REACH_M : REACH_M / 5, 1e-6)
                  .isPresent()) {
            held.add(edge.xM());
          }
        }
      }
    }
    return gapM(distinct(held), xM);
  }

  /** Where the web frames and bulkheads are, from aft. */
  List<Double> webFramesM() {
    NavigableMap<Double, Double> lengths = new TreeMap<>();
    distinct(edges.stream().map(Trace::xM).toList()).forEach(xM -> lengths.put(xM, 0.0));
    edges.forEach(edge -> lengths.merge(lengths.floorKey(edge.xM()), edge.lengthM(), Double::sum));
    double greatest = lengths.values().stream().mapToDouble(length -> length).max().orElse(0);
    return lengths.entrySet().stream()
        .filter(frame -> frame.getValue() >= WEB_FRAME_SHARE * greatest)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double gapM(List<Double> framesM, double xM) {
    double gapM = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < framesM.size(); i++) {
      boolean aftEnough = i == 0 || framesM.get(i) <= xM + SAME_FRAME_M;
      boolean foreEnough = i + 2 == framesM.size() || framesM.get(i + 1) >= xM - SAME_FRAME_M;
      double lengthM = framesM.get(i + 1) - framesM.get(i);
      if (aftEnough && foreEnough && (Double.isInfinite(gapM) || lengthM > gapM)) {
        gapM = lengthM;
      }
    }
    return gapM > LONGEST_SPAN_M ? Double.POSITIVE_INFINITY : gapM;
  }

  private static List<Double> distinct(List<Double> positionsM) {
    List<Double> distinct = new ArrayList<>();
    for (double xM : new TreeSet<>(positionsM)) {
      if (distinct.isEmpty() || xM - distinct.get(distinct.size() - 1) > SAME_FRAME_M) {
        distinct.add(xM);
      }
    }
    return distinct;
  }
}
