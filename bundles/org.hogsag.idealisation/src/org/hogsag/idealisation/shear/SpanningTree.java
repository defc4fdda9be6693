package org.hogsag.idealisation.shear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;

/**
 * The load-bearing segments as a tree. Each segment left over is a slit, and closes one circuit.
 */
final class SpanningTree {
  /** A segment in a circuit; the sign is 1 if the circuit runs the way it was drawn. */
  record Passage(int segment, int sign) {}

  private final List<Segment> segments;
  private final List<Integer> order = new ArrayList<>();
  private final List<Segment> slits = new ArrayList<>();
  private final int[] toParent;
  private final int[] depth;

  SpanningTree(Topology topology) {
    segments = topology.segments();
    toParent = new int[topology.nodes().size()];
    depth = new int[toParent.length];
    List<Segment> effective = segments.stream().filter(Segment::effective).toList();
    boolean[] seen = new boolean[segments.size()];
    order.add(effective.get(0).edge().from());
    depth[order.get(0)] = 1;
    for (int next = 0; next < order.size(); next++) {
      int node = order.get(next);
      for (int id : topology.nodes().get(node).edges()) {
        Segment segment = segments.get(id);
        if (segment.effective() && !seen[id]) {
          seen[id] = true;
          reach(segment, node);
        }
      }
    }
    for (Segment segment : effective) {
      if (!seen[segment.id()]) {
        throw new InputException(
            "No shear flow: no load-bearing plating joins '"
                + segment.name()
                + "' to '"
                + effective.get(0).name()
                + "'");
      }
    }
  }

  /** Every node but the root, each before its parent. */
  List<Integer> leavesFirst() {
    List<Integer> nodes = new ArrayList<>(order.subList(1, order.size()));
    Collections.reverse(nodes);
    return nodes;
  }

  Edge towardsRoot(int node) {
    return segments.get(toParent[node]).edge();
  }

  List<Segment> slits() {
    return slits;
  }

  /** Along the slit segment, and back through the tree. */
  List<Passage> circuit(Segment slit) {
    List<Passage> circuit = new ArrayList<>(List.of(new Passage(slit.id(), 1)));
    int head = slit.edge().to();
    int tail = slit.edge().from();
    while (head != tail) {
      if (depth[head] >= depth[tail]) {
        Edge edge = towardsRoot(head);
        circuit.add(new Passage(edge.id(), edge.from() == head ? 1 : -1));
        head = edge.otherNode(head);
      } else {
        Edge edge = towardsRoot(tail);
        circuit.add(new Passage(edge.id(), edge.to() == tail ? 1 : -1));
        tail = edge.otherNode(tail);
      }
    }
    return circuit;
  }

  private void reach(Segment segment, int from) {
    int node = segment.edge().otherNode(from);
    if (depth[node] > 0) {
      slits.add(segment);
    } else {
      depth[node] = depth[from] + 1;
      toParent[node] = segment.id();
      order.add(node);
    }
  }
}
