package org.hogsag.idealisation.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
  /** A bulwark is the largest thing that stands out from a hull, as a share of its height. */
  private static final double APPENDAGE_SHARE = 0.15;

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
    return bounds(edges);
  }

  /** Of the hull without what stands out from it, such as a bar keel, fender or bulwark. */
  public Bounds mouldedBounds() {
    return bounds(moulded());
  }

  /** The top of the outermost plating, which in a ship is the deck at side. */
  public double deckAtSideZM() {
    List<Edge> moulded = moulded();
    Bounds bounds = bounds(moulded);
    return moulded.stream()
        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
        .map(node -> nodes.get(node).point())
        .filter(at -> Math.min(bounds.maxYM() - at.yM(), at.yM() - bounds.minYM()) <= toleranceM)
        .mapToDouble(Point::zM)
        .max()
        .orElse(bounds.maxZM());
  }

  /** Whether only one edge ends at this node. */
  public boolean isFree(int node) {
    return nodes.get(node).edges().size() == 1;
  }

  /**
   * The plating that hangs from a node by this edge, with its face plate. Empty if there is more
   * than this length of it, or if it closes a cell.
   */
  public List<Edge> branch(int node, Edge first, double longestM) {
    List<Edge> branch = new ArrayList<>(List.of(first));
    List<Integer> reached = new ArrayList<>(List.of(node));
    double lengthM = 0;
    for (int i = 0; i < branch.size(); i++) {
      Edge edge = branch.get(i);
      int far = reached.contains(edge.from()) ? edge.to() : edge.from();
      lengthM += edge.path().lengthM();
      if (lengthM > longestM || reached.contains(far)) {
        return List.of();
      }
      reached.add(far);
      nodes.get(far).edges().stream()
          .filter(id -> id != edge.id())
          .map(edges::get)
          .forEach(branch::add);
    }
    return branch;
  }

  private List<Edge> moulded() {
    double longestM = APPENDAGE_SHARE * bounds().heightM();
    Set<Integer> appendages = new HashSet<>();
    for (Node node : nodes) {
      for (int edge : node.edges().size() > 2 ? node.edges() : List.<Integer>of()) {
        branch(node.id(), edges.get(edge), longestM).forEach(part -> appendages.add(part.id()));
      }
    }
    List<Edge> hull = edges.stream().filter(edge -> !appendages.contains(edge.id())).toList();
    return hull.isEmpty() ? edges : hull;
  }

  private static Bounds bounds(List<Edge> edges) {
    return Bounds.of(edges.stream().flatMap(edge -> Facets.of(edge.path()).stream()).toList());
  }
}
