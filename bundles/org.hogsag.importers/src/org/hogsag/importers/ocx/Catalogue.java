package org.hogsag.importers.ocx;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.model.Labels;

/**
 * What parts refer to: units, steels, bar sections, hole shapes and surfaces. It may follow them.
 */
final class Catalogue implements NodeStream.Visitor {
  /** A kind of entry, with the elements that define one. */
  enum Kind {
    UNIT("Unit"),
    MATERIAL("Material", "Steel", "Aluminium"),
    SECTION("BarSection"),
    HOLE("Hole2D"),
    SURFACE(
        "Plane3D",
        "SurfaceCollection",
        "NURBSSurface",
        "ExtrudedSurface",
        "Cylinder3D",
        "Cone3D",
        "Sphere3D");

    private final List<String> elements;

    Kind(String... elements) {
      this.elements = List.of(elements);
    }
  }

  private record Key(Kind kind, String id) {}

  private static final Map<String, Kind> KINDS = new HashMap<>();

  static {
    Stream.of(Kind.values()).forEach(kind -> kind.elements.forEach(name -> KINDS.put(name, kind)));
  }

  private final Map<Key, Node> entries = new HashMap<>();
  private final Set<Key> doubled = new HashSet<>();

  @Override
  public NodeStream.Use open(Node node) {
    if (KINDS.containsKey(node.name())) {
      return NodeStream.Use.WHOLE;
    }
    return Set.of("ComposedOf", "StiffenedBy", "OuterContour", "CutBy").contains(node.name())
        ? NodeStream.Use.SKIP
        : NodeStream.Use.ENTER;
  }

  @Override
  public void close(Node node, NodeStream.Use use) {
    Kind kind = KINDS.get(node.name());
    if (kind == null) {
      return;
    }
    if (!node.attribute("id").isEmpty()
        && entries.put(new Key(kind, node.attribute("id")), node) != null) {
      doubled.add(new Key(kind, node.attribute("id")));
    }
    if (!node.attribute("GUIDRef").isEmpty()) {
      entries.putIfAbsent(new Key(kind, node.attribute("GUIDRef")), node);
    }
    if (kind == Kind.SURFACE) {
      node.children().forEach(child -> close(child, use));
    }
  }

  Optional<Node> find(Kind kind, String id) {
    Key key = new Key(kind, id);
    return doubled.contains(key) ? Optional.empty() : Optional.ofNullable(entries.get(key));
  }

  /** The one entry of this id, which the given element asks for. */
  Node get(Kind kind, String id, Node user) {
    return find(kind, id)
        .orElseThrow(
            () ->
                user.error(
                    "the file has "
                        + (doubled.contains(new Key(kind, id)) ? "more than one" : "no")
                        + " <"
                        + kind.elements.get(0)
                        + "> with the id "
                        + Labels.quoted(id)));
  }

  List<Node> all(Kind kind) {
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().kind() == kind)
        .map(Map.Entry::getValue)
        .distinct()
        .toList();
  }
}
