package org.hogsag.idealisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Node;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.MeshingOverride;

/** Finds valid drawings for which the rule's procedure overstates the strength. */
final class Doubts {
  private static final double SYMMETRY_TOLERANCE = 0.01;

  /** The web and flange of a longitudinal add up to less than this share of its span. */
  private static final double LONGITUDINAL_SHARE = 0.2;

  /** Two edges that leave a node within 30 degrees of opposite ways are one panel. */
  private static final double OPPOSITE = -Math.cos(Math.toRadians(30));

  /** Fewer may be bilge keels, hatch side stiffening or small girders. */
  private static final int MANY = 6;

  private Doubts() {}

  static List<Finding> of(Topology topology, SectionProperties properties) {
    List<Finding> doubts = new ArrayList<>();
    if (Math.abs(properties.productInertiaM4())
        > SYMMETRY_TOLERANCE
            * Math.sqrt(properties.inertiaM4() * properties.horizontalInertiaM4())) {
      doubts.add(
          Finding.unsafe(
              "asymmetric-section",
              "The section is not symmetric. The rule keeps the neutral axis horizontal, which overstates its strength."));
    }
    List<Segment> small =
        topology.nodes().stream()
            .flatMap(node -> likeALongitudinal(topology, node).stream())
            .toList();
    if (small.size() >= MANY) {
      doubts.add(
          Finding.unsafe(
                  "longitudinals-as-plates",
                  small.size()
                      + " plates, such as "
                      + Labels.quoted(small.get(0).name())
                      + ", are as small as longitudinals. As plates they make hard corners, which cannot buckle as columns"
                      + " and overstate the strength.")
              .withRemedy("Enter longitudinals as profiles."));
    }
    return doubts;
  }

  /** The web of a small member that stands here on plating that runs through. */
  private static Optional<Segment> likeALongitudinal(Topology topology, Node node) {
    Layout layout = topology.layout();
    List<Edge> edges = node.edges().stream().map(layout.edges()::get).toList();
    for (int i = 0; edges.size() == 3 && i < 3; i++) {
      Segment web = topology.segments().get(edges.get(i).id());
      double turn =
          edges.get((i + 1) % 3).leaving(node.id()).dot(edges.get((i + 2) % 3).leaving(node.id()));
      if (turn <= OPPOSITE
          && web.override() == MeshingOverride.NONE
          && !layout.branch(node.id(), web.edge(), LONGITUDINAL_SHARE * web.spanM()).isEmpty()) {
        return Optional.of(web);
      }
    }
    return Optional.empty();
  }
}
