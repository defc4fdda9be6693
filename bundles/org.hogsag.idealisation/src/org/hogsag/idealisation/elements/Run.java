package org.hogsag.idealisation.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Plating that goes on without a junction or knuckle, whatever plates it was drawn as. Places are
 * measured along it; on a ring they go round and round.
 */
final class Run {
  /** Shorter extents are rounding noise. */
  static final double NOTHING_M = 1e-7;

  /** How a run ends. */
  enum End {
    CORNER,
    FREE,
    RING
  }

  /** A segment in the run; {@code forward} if it was drawn in the run's direction. */
  record Leg(Segment segment, boolean forward, double startM) {
    double endM() {
      return startM + segment.lengthM();
    }

    double placeM(double alongSegmentM) {
      return forward ? startM + alongSegmentM : endM() - alongSegmentM;
    }
  }

  private final List<Leg> legs = new ArrayList<>();
  private final double[] starts;
  private final End start;
  private final End end;
  private final double lengthM;

  /** The segments follow each other from the first node. */
  Run(List<Segment> segments, int firstNode, End start, End end) {
    this.start = start;
    this.end = end;
    starts = new double[segments.size()];
    int node = firstNode;
    double reachedM = 0;
    for (Segment segment : segments) {
      starts[legs.size()] = reachedM;
      legs.add(new Leg(segment, segment.edge().from() == node, reachedM));
      node = segment.edge().otherNode(node);
      reachedM += segment.lengthM();
    }
    lengthM = reachedM;
  }

  List<Leg> legs() {
    return legs;
  }

  End start() {
    return start;
  }

  End end() {
    return end;
  }

  boolean ring() {
    return start == End.RING;
  }

  double lengthM() {
    return lengthM;
  }

  Segment segmentAt(double placeM) {
    return leg(placeM).segment();
  }

  private Leg leg(double placeM) {
    return legs.get(legAt(ring() ? placeM - lapM(placeM) : placeM));
  }

  List<Extent> extents(double fromM, double toM) {
    List<Extent> extents = new ArrayList<>(2);
    double lapM = ring() ? lapM(fromM) : 0;
    int index = legAt(fromM - lapM);
    while (index < legs.size() && lapM + starts[index] < toM) {
      Leg leg = legs.get(index);
      double legM = leg.segment().lengthM();
      double a = Math.max(0, fromM - lapM - leg.startM());
      double b = Math.min(legM, toM - lapM - leg.startM());
      if (b - a > NOTHING_M) {
        extents.add(
            leg.forward()
                ? new Extent(leg.segment(), a, b)
                : new Extent(leg.segment(), legM - b, legM - a));
      }
      index++;
      if (ring() && index == legs.size()) {
        index = 0;
        lapM += lengthM;
      }
    }
    return extents;
  }

  /** The angle through which the plating turns between two places, at knuckles and along arcs. */
  double turnRad(double fromM, double toM) {
    double turnRad = 0;
    Point heading = null;
    double atM = fromM;
    for (Extent extent : extents(fromM, toM)) {
      PlatePath path = extent.path();
      boolean forward = leg(atM + extent.lengthM() / 2).forward();
      atM += extent.lengthM();
      Point first = forward ? path.tangentAt(0) : path.tangentAt(path.lengthM()).times(-1);
      turnRad += heading == null ? 0 : Math.atan2(heading.cross(first), heading.dot(first));
      double sweepRad = path.lengthM() * path.curvaturePerM() * (forward ? 1 : -1);
      turnRad += sweepRad;
      heading = first.rotated(sweepRad);
    }
    return Math.abs(turnRad);
  }

  private double lapM(double placeM) {
    return Math.floor(placeM / lengthM) * lengthM;
  }

  private int legAt(double placeM) {
    int found = Arrays.binarySearch(starts, placeM);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
