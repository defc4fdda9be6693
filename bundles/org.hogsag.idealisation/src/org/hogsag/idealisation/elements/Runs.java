package org.hogsag.idealisation.elements;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.idealisation.elements.Run.End;
import org.hogsag.idealisation.layout.Node;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.Point;

/** Chains the load-bearing segments into runs. */
final class Runs {
  /** A knuckle of exactly the limit is no hard corner, whatever the rounding. */
  private static final double SLACK_RAD = 1e-6;

  private final Topology topology;
  private final double knuckleRad;
  private final List<List<Segment>> meeting = new ArrayList<>();
  private final boolean[] taken;

  private Runs(Topology topology, double knuckleRad) {
    this.topology = topology;
    this.knuckleRad = knuckleRad;
    for (Node node : topology.nodes()) {
      meeting.add(
          node.edges().stream().map(topology.segments()::get).filter(Segment::effective).toList());
    }
    taken = new boolean[topology.segments().size()];
  }

  static List<Run> of(Topology topology, double knuckleRad) {
    return new Runs(topology, knuckleRad).find();
  }

  static boolean exceeds(double angleRad, double knuckleRad) {
    return angleRad > knuckleRad + SLACK_RAD;
  }

  private List<Run> find() {
    List<Run> runs = new ArrayList<>();
    for (int node = 0; node < meeting.size(); node++) {
      for (Segment segment : meeting.get(node)) {
        if (!taken[segment.id()] && endAt(node) != End.RING) {
          runs.add(walk(node, segment));
        }
      }
    }
    // What is left are rings. Starting one on flat plating keeps each of its bends in one piece.
    for (boolean straight : new boolean[] {true, false}) {
      for (Segment segment : topology.segments()) {
        if (segment.effective() && !taken[segment.id()] && segment.path().straight() == straight) {
          runs.add(walk(segment.edge().from(), segment));
        }
      }
    }
    return runs;
  }

  private Run walk(int firstNode, Segment first) {
    List<Segment> segments = new ArrayList<>();
    int node = firstNode;
    Segment segment = first;
    while (!taken[segment.id()]) {
      taken[segment.id()] = true;
      segments.add(segment);
      node = segment.edge().otherNode(node);
      if (endAt(node) == End.RING) {
        List<Segment> pair = meeting.get(node);
        segment = pair.get(pair.get(0).id() == segment.id() ? 1 : 0);
      }
    }
    return new Run(segments, firstNode, endAt(firstNode), endAt(node));
  }

  /** RING where a run goes on through the node. */
  private End endAt(int node) {
    List<Segment> segments = meeting.get(node);
    if (segments.size() != 2) {
      return segments.size() == 1 ? End.FREE : End.CORNER;
    }
    Point one = segments.get(0).edge().leaving(node);
    Point other = segments.get(1).edge().leaving(node);
    return exceeds(Math.atan2(Math.abs(one.cross(other)), -one.dot(other)), knuckleRad)
        ? End.CORNER
        : End.RING;
  }
}
