package org.hogsag.fe.abaqus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.IntList;
import org.hogsag.fe.deck.RawMesh;

/** The nodes, elements, sets and sections of a part, or of the model outside all parts. */
final class InpPart {
  /** What is known of an element type. */
  enum Family {
    SHELL,
    BEAM,
    TRUSS,
    UNKNOWN
  }

  /** Members of a set that lie in an instance, or in this part if the name is empty. */
  record Members(String instance, IntList ids) {}

  /** Stands for the instance of a node set's members that were not read. */
  static final String UNREAD = "?";

  final RawMesh raw;
  final List<Family> families = new ArrayList<>();

  /** A beam's orientation node, by the beam's index. */
  final Map<Integer, Integer> orientationNodes = new HashMap<>();

  final List<InpSection> sections = new ArrayList<>();
  final Map<String, List<Members>> nodeSets = new HashMap<>();
  final Map<String, List<Members>> elementSets = new HashMap<>();

  final InpNormals normals = new InpNormals(this);
  private boolean structure;

  InpPart(DeckLines lines) {
    raw = new RawMesh(lines);
  }

  boolean hasStructure() {
    return structure;
  }

  void add(Family family) {
    families.add(family);
    structure |= family != Family.UNKNOWN;
  }

  /** A new list of members for a set, which is made if it is new. */
  static IntList extend(Map<String, List<Members>> sets, String name, String instance) {
    Members members = new Members(instance, new IntList());
    sets.computeIfAbsent(name, key -> new ArrayList<>()).add(members);
    return members.ids();
  }

  /** The section of each element, by index; a later card wins, as in the solvers. */
  InpSection[] assignSections() {
    InpSection[] assigned = new InpSection[raw.elementCount()];
    for (InpSection section : sections) {
      Keyword keyword = section.keyword();
      List<Members> set = elementSets.get(keyword.word("ELSET"));
      if (set == null) {
        throw keyword
            .place()
            .error("element set " + DeckLines.quote(keyword.required("ELSET")) + " is not defined");
      }
      set.stream()
          .filter(members -> members.instance().isEmpty())
          .flatMapToInt(members -> members.ids().stream())
          .map(raw::element)
          .filter(element -> element >= 0)
          .forEach(element -> assigned[element] = section);
    }
    return assigned;
  }
}
