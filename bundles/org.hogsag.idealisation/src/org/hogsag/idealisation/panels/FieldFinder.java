package org.hogsag.idealisation.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Node;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.Point;

/** Walks the plating from support to support. Seams and gentle knuckles support nothing. */
final class FieldFinder {
  private static final double KNUCKLE_RAD = Math.toRadians(30) + 1e-6;

  private final Topology topology;
  private final Layout layout;
  private final List<List<Longitudinal>> longitudinals;
  private final boolean[] taken;
  private final List<PlateField> fields = new ArrayList<>();
  private final List<Extent> open = new ArrayList<>();

  FieldFinder(Topology topology) {
    this.topology = topology;
    layout = topology.layout();
    longitudinals = topology.longitudinalsBySegment();
    taken = new boolean[topology.segments().size()];
  }

  List<PlateField> fields() {
    for (boolean rings : new boolean[] {false, true}) {
      for (Node node : layout.nodes()) {
        for (int edge : node.edges()) {
          if (!taken[edge] && (rings || !runsThrough(node))) {
            walk(node, edge);
          }
        }
      }
    }
    return fields;
  }

  private void walk(Node start, int first) {
    PlateField.Support from = support(start);
    Node node = start;
    for (int id = first; !taken[id]; ) {
      taken[id] = true;
      Segment segment = topology.segments().get(id);
      boolean forward = segment.edge().from() == node.id();
      List<Longitudinal> along = new ArrayList<>(longitudinals.get(id));
      if (!forward) {
        Collections.reverse(along);
      }
      double reachedM = forward ? 0 : segment.lengthM();
      for (Longitudinal one : along) {
        extend(segment, reachedM, one.root().alongM());
        reachedM = one.root().alongM();
        from =
            close(
                from,
                new PlateField.Support(
                    one.point(), PlateField.Holder.LONGITUDINAL, Optional.of(one)));
      }
      extend(segment, reachedM, forward ? segment.lengthM() : 0);
      node = layout.nodes().get(segment.edge().otherNode(node.id()));
      if (runsThrough(node)) {
        id = node.edges().get(node.edges().get(0) == id ? 1 : 0);
      }
    }
    close(from, support(node));
    open.clear();
  }

  private void extend(Segment segment, double oneM, double otherM) {
    if (Math.abs(oneM - otherM) > 1e-6) {
      open.add(new Extent(segment, Math.min(oneM, otherM), Math.max(oneM, otherM)));
    }
  }

  /** Returns the support that the next panel starts from. Supports that touch are one. */
  private PlateField.Support close(PlateField.Support from, PlateField.Support to) {
    if (open.stream().mapToDouble(Extent::lengthM).sum() <= layout.toleranceM()) {
      return from.holder() == PlateField.Holder.FREE ? to : from;
    }
    double turnRad =
        open.stream()
            .mapToDouble(each -> each.lengthM() * Math.abs(each.segment().path().curvaturePerM()))
            .sum();
    if (turnRad > KNUCKLE_RAD) {
      addBend(from, to);
    } else {
      fields.add(new PlateField(List.copyOf(open), from, to, false, 0));
    }
    open.clear();
    return to;
  }

  /** The flats before and after the curved plating are panels of their own. */
  private void addBend(PlateField.Support from, PlateField.Support to) {
    int[] curved =
        IntStream.range(0, open.size())
            .filter(at -> !open.get(at).segment().path().straight())
            .toArray();
    int first = curved[0];
    int end = curved[curved.length - 1] + 1;
    PlateField.Support start = first == 0 ? from : tangent(open.get(first - 1), open.get(first));
    PlateField.Support finish = end == open.size() ? to : tangent(open.get(end - 1), open.get(end));
    List<PlateField> flats =
        Stream.of(
                new PlateField(List.copyOf(open.subList(0, first)), from, start, false, 0),
                new PlateField(List.copyOf(open.subList(end, open.size())), finish, to, false, 0))
            .filter(flat -> !flat.plating().isEmpty())
            .toList();
    fields.addAll(flats);
    double flatsM =
        flats.stream()
            .filter(flat -> !flat.transverselyFramed())
            .mapToDouble(PlateField::widthM)
            .sum();
    fields.add(new PlateField(List.copyOf(open.subList(first, end)), start, finish, true, flatsM));
  }

  private PlateField.Support tangent(Extent one, Extent other) {
    Edge edge = one.segment().edge();
    Edge next = other.segment().edge();
    int node = edge.from() == next.from() || edge.from() == next.to() ? edge.from() : edge.to();
    return new PlateField.Support(
        layout.nodes().get(node).point(), PlateField.Holder.TANGENT, Optional.empty());
  }

  private PlateField.Support support(Node node) {
    long held =
        node.edges().stream()
            .filter(id -> !layout.isFree(layout.edges().get(id).otherNode(node.id())))
            .count();
    PlateField.Holder holder =
        layout.isFree(node.id())
            ? PlateField.Holder.FREE
            : held == 1 ? PlateField.Holder.WEB_TIP : PlateField.Holder.CORNER;
    return new PlateField.Support(node.point(), holder, Optional.empty());
  }

  private boolean runsThrough(Node node) {
    if (node.edges().size() != 2) {
      return false;
    }
    Point one = layout.edges().get(node.edges().get(0)).leaving(node.id());
    Point other = layout.edges().get(node.edges().get(1)).leaving(node.id());
    return Math.atan2(Math.abs(one.cross(other)), -one.dot(other)) <= KNUCKLE_RAD;
  }
}
