package org.hogsag.rulesets.csrh;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndBeams;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Support;
import org.hogsag.loadcases.faces.Boundaries;
import org.hogsag.loadcases.faces.Face;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.Ring;
import org.hogsag.loadcases.spaces.Space;

/**
 * The end conditions of Ch 7 Sec 2: links that keep the shape of each end, and beams against
 * warping.
 */
final class LinkedEnds {
  private static final double AREA_SHARE = 1.0 / 80;
  private static final double INERTIA_SHARE = 1.0 / 25;
  private static final Set<Dof> LINKED = Set.of(Dof.DY, Dof.DZ);

  /**
   * DX, RY and RZ of a point move no node, and are held only so that no solver finds them loose.
   */
  private static final Set<Dof> AFT_FIXED = Set.of(Dof.DX, Dof.DY, Dof.DZ, Dof.RY, Dof.RZ);

  private LinkedEnds() {}

  static Constraints of(Girder girder) {
    Mesh mesh = girder.mesh();
    Ring aft = girder.frames().aftEnd();
    Ring fore = girder.frames().foreEnd();
    EndBeams aftBeams = beams(girder, "aft", aft);
    EndBeams foreBeams = beams(girder, "fore", fore);
    Vector3D innerBottom = new Vector3D(fore.xM(), 0, girder.region().section().innerBottomM());
    int held =
        Collections.min(
            fore.nodes(),
            Comparator.comparingDouble(node -> mesh.positionM(node).distance(innerBottom)));
    return new Constraints(
        List.of(
            tie(girder, "aft", aft, aftBeams, AFT_FIXED),
            tie(girder, "fore", fore, foreBeams, Set.of(Dof.values()))),
        List.of(new Support(held, Set.of(Dof.DX))),
        List.of(aftBeams, foreBeams));
  }

  private static EndTie tie(Girder girder, String name, Ring end, EndBeams beams, Set<Dof> fixed) {
    List<Integer> nodes =
        beams.spans().stream()
            .flatMap(span -> Stream.of(span.from(), span.to()))
            .distinct()
            .sorted()
            .toList();
    return new EndTie(
        name, new Vector3D(end.xM(), 0, girder.section().neutralAxisM()), nodes, LINKED, fixed);
  }

  /** Along the continuous members and the cross deck. */
  private static EndBeams beams(Girder girder, String name, Ring end) {
    Mesh mesh = girder.mesh();
    Set<EndBeams.Span> spans = new LinkedHashSet<>(end.spans());
    for (Face face : girder.boundaries().faces()) {
      int[] ends =
          face.space().equals(Space.DECK)
              ? IntStream.of(mesh.nodes(face.element()))
                  .filter(node -> Math.abs(mesh.xM(node) - end.xM()) < Boundaries.END_TOLERANCE_M)
                  .sorted()
                  .toArray()
              : new int[0];
      if (ends.length == 2) {
        spans.add(new EndBeams.Span(ends[0], ends[1]));
      }
    }
    return new EndBeams(
        name + " end beams",
        List.copyOf(spans),
        AREA_SHARE * 1e6 * girder.section().areaM2(),
        INERTIA_SHARE * 1e12 * girder.section().inertiaYM4());
  }
}
