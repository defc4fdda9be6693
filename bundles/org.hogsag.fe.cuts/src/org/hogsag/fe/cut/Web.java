package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hogsag.fe.mesh.Property;
import org.hogsag.model.geometry.Point;

/** The traces of shells, joined where their ends meet. */
final class Web {
  private static final double WELD_M = 2e-4;

  /** A point where traces end. Compared by identity. */
  static final class Joint {
    final Point at;
    final List<Link> links = new ArrayList<>();

    Joint(Point at) {
      this.at = at;
    }
  }

  record Link(Joint a, Joint b, Trace trace, Property.Shell shell) {
    Joint other(Joint end) {
      return end == a ? b : a;
    }

    /** The unit vector leaving one end. */
    Point from(Joint end) {
      return Trace.unit(other(end).at.minus(end.at));
    }

    double lengthM() {
      return a.at.distanceM(b.at);
    }
  }

  private final Map<Long, List<Joint>> cells = new HashMap<>();
  private final List<Joint> joints = new ArrayList<>();

  /**
   * @return false if another shell lies in the same place, and the two were made one
   */
  boolean add(Trace trace, Property.Shell shell) {
    Joint a = joint(trace.from());
    Joint b = joint(trace.to());
    if (a == b) {
      return true;
    }
    Optional<Link> twin = a.links.stream().filter(link -> link.other(a) == b).findFirst();
    twin.ifPresent(Web::remove);
    Link link =
        new Link(
            a,
            b,
            trace,
            twin.map(Link::shell)
                .map(
                    first ->
                        new Property.Shell(
                            first.name(),
                            first.material(),
                            first.thicknessMm() + shell.thicknessMm()))
                .orElse(shell));
    a.links.add(link);
    b.links.add(link);
    return twin.isEmpty();
  }

  static void remove(Link link) {
    link.a().links.remove(link);
    link.b().links.remove(link);
  }

  List<Joint> joints() {
    return List.copyOf(joints);
  }

  /** The joint at a point, which is made if there is none. */
  Joint joint(Point at) {
    long y = (long) Math.floor(at.yM() / WELD_M);
    long z = (long) Math.floor(at.zM() / WELD_M);
    for (int i = 0; i < 9; i++) {
      for (Joint joint :
          cells.getOrDefault(TraceGrid.key(y + i / 3 - 1, z + i % 3 - 1), List.of())) {
        if (joint.at.distanceM(at) <= WELD_M) {
          return joint;
        }
      }
    }
    Joint joint = new Joint(at);
    cells.computeIfAbsent(TraceGrid.key(y, z), key -> new ArrayList<>()).add(joint);
    joints.add(joint);
    return joint;
  }
}
