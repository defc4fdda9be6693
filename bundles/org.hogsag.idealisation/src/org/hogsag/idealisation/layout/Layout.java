package org.hogsag.idealisation.layout;

import java.util.List;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;

/**
 * The geometry of both sides of a section. Ids are list indices.
 *
 * @param toleranceM plates this close to each other are joined
 */
public record Layout(List<Node> nodes, List<Edge> edges, List<Root> roots, double toleranceM) {
  public Layout {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    roots = List.copyOf(roots);
  }

  /** Mirrors and joins the plates of a valid section. */
  public static Layout of(Section section) {
    return LayoutBuilder.build(section, meshing(section).getJoinToleranceMm() / 1000);
  }

  /** The section's meshing settings, or the rule's if it has none. */
  public static MeshingSettings meshing(Section section) {
    MeshingSettings own = section.getMeshing();
    return own == null ? ShipFactory.eINSTANCE.createMeshingSettings() : own;
  }

  /** An edge's path with its ends moved onto its nodes, so that paths meet exactly. */
  public PlatePath joinedPath(int edge) {
    Edge of = edges.get(edge);
    return new PlatePath(
        nodes.get(of.from()).point(), nodes.get(of.to()).point(), of.path().curvaturePerM());
  }

  public Bounds bounds() {
    return Bounds.of(edges.stream().flatMap(edge -> Facets.of(edge.path()).stream()).toList());
  }

  /** The top of the outermost plating, which in a ship is the deck at side. */
  public double deckAtSideZM() {
    Bounds bounds = bounds();
    return nodes.stream()
        .map(Node::point)
        .filter(at -> Math.min(bounds.maxYM() - at.yM(), at.yM() - bounds.minYM()) <= toleranceM)
        .mapToDouble(Point::zM)
        .max()
        .orElse(bounds.maxZM());
  }
}
