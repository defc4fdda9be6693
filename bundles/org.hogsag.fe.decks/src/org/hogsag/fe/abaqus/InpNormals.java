package org.hogsag.fe.abaqus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.Fields;

/** The normals that a part gives by *NORMAL or after a node's coordinates: a beam's axis 2. */
final class InpNormals {
  private record Corner(int elementId, int nodeId) {}

  private final InpPart part;
  private final Map<Integer, Vector3D> atNodes = new HashMap<>();
  private final List<Fields> lines = new ArrayList<>();
  private final Map<Corner, Vector3D> atCorners = new HashMap<>();

  InpNormals(InpPart part) {
    this.part = part;
  }

  void atNode(int id, Vector3D normal) {
    if (normal.getNorm() > 0) {
      atNodes.put(id, normal.normalize());
    }
  }

  /** A data line of *NORMAL: an element or set, a node or set, and the direction. */
  void add(Fields line) {
    lines.add(line);
  }

  /** Call once the part's sets are whole. CalculiX reads no normal on a node's line. */
  void resolve(InpDialect dialect) {
    if (dialect.isCalculix()) {
      atNodes.clear();
    }
    for (Fields line : lines) {
      Vector3D normal = line.vector(2, "the normal");
      if (normal.getNorm() == 0) {
        throw line.error("the normal has no length");
      }
      Set<Integer> nodes = ids(line, 1, part.nodeSets);
      for (int id : ids(line, 0, part.elementSets)) {
        int element = part.raw.element(id);
        if (element < 0) {
          throw line.error("element " + id + " is used here but is not defined");
        }
        for (int corner = 0; corner < part.raw.cornerCount(element); corner++) {
          int node = part.raw.cornerId(element, corner);
          if (nodes.contains(node)) {
            atCorners.put(new Corner(id, node), normal.normalize());
          }
        }
      }
    }
    lines.clear();
  }

  /** In the part's axes; empty if none is given there. */
  Optional<Vector3D> at(int element, int corner) {
    if (atCorners.isEmpty() && atNodes.isEmpty()) {
      return Optional.empty();
    }
    int node = part.raw.cornerId(element, corner);
    return Optional.ofNullable(atCorners.get(new Corner(part.raw.elementId(element), node)))
        .or(() -> Optional.ofNullable(atNodes.get(node)));
  }

  private static Set<Integer> ids(Fields line, int field, Map<String, List<InpPart.Members>> sets) {
    if (line.isInteger(field)) {
      return Set.of(line.id(field, "an id"));
    }
    List<InpPart.Members> set = sets.get(Keyword.squeeze(line.text(field)));
    if (set == null || set.stream().anyMatch(members -> !members.instance().isEmpty())) {
      throw line.error(
          DeckLines.quote(line.text(field))
              + " is no id or set of this part. Give the normals inside the part");
    }
    return set.stream()
        .flatMap(members -> members.ids().stream().boxed())
        .collect(Collectors.toSet());
  }
}
