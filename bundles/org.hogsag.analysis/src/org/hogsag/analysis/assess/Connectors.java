package org.hogsag.analysis.assess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.deck.DeckSource;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.Skipped;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.girder.Girder;

/**
 * The rigid elements and equations of a user's mesh. Those at its ends give way to the rule's ties,
 * as in the decks; those that are rigid in all six motions are solved; and any other forbids a
 * pass.
 */
final class Connectors {
  private final MeshFile file;
  private final Map<String, Integer> replaced = new TreeMap<>();
  private final Map<String, Integer> solved = new TreeMap<>();

  /** The ids of the body that each id is in. Links that share a node make one body. */
  private final Map<Integer, Set<Integer>> bodies = new HashMap<>();

  Connectors(MeshFile file, Constraints ends) {
    this.file = file;
    Mesh mesh = file.mesh();
    Set<Integer> held = new HashSet<>();
    ends.ties().forEach(tie -> held.addAll(tie.nodes()));
    ends.supports().forEach(support -> held.add(support.node()));
    // A node that the mesh lacks may then be one of those, and no free reference point.
    boolean midSides = file.notes().stream().anyMatch(note -> note.id().equals("mid-side-nodes"));
    for (DeckSource.Link link : file.source().links()) {
      int[] nodes =
          nodes(IntStream.concat(IntStream.of(link.nodeIds()), IntStream.of(link.rigidIds())));
      if (IntStream.of(nodes).noneMatch(held::contains)) {
        if (link.rigidIds().length > 0
            && !(midSides
                && IntStream.of(link.rigidIds()).anyMatch(id -> mesh.nodeIndex(id) < 0))) {
          solved.merge(link.name(), 1, Integer::sum);
          join(link.rigidIds());
        }
      } else if (ends.ties().stream()
          .anyMatch(
              tie ->
                  IntStream.of(nodes)
                      .allMatch(
                          node ->
                              Math.abs(mesh.xM(node) - tie.pointM().getX())
                                  <= Girder.SAME_PLANE_M))) {
        replaced.merge(link.name(), 1, Integer::sum);
      }
    }
  }

  /** The nodes of each rigid body, by index. */
  List<int[]> bodies() {
    return new TreeMap<>(bodies)
        .entrySet().stream()
            .filter(entry -> entry.getKey().equals(entry.getValue().iterator().next()))
            .map(entry -> nodes(entry.getValue().stream().mapToInt(id -> id)))
            .filter(nodes -> nodes.length > 1)
            .toList();
  }

  /**
   * The findings of the mesh, less the reader's warnings about what is dealt with here, and with
   * what that leaves.
   *
   * @param judged the elements that the verdict speaks for
   */
  List<Finding> amended(List<Finding> findings, int[] judged) {
    List<Finding> amended = new ArrayList<>(findings);
    boolean complete = true;
    for (Skipped cards : file.skipped()) {
      if (cards.count()
          == solved.getOrDefault(cards.card(), 0) + replaced.getOrDefault(cards.card(), 0)) {
        amended.removeIf(finding -> finding.sentence().contains(cards.toString()));
      } else if (cards.kind() != Skipped.Kind.OTHER) {
        complete = false;
      }
    }
    if (!solved.isEmpty()) {
      amended.add(
          Finding.note(
              "rigid-solved",
              "Solved as rigid: "
                  + counted(solved)
                  + ". The force in one that crosses the x of a target is missing from that target."));
    }
    if (!replaced.isEmpty()) {
      amended.add(
          Finding.note(
              "ends-replaced",
              "The rule's end conditions take the place of " + counted(replaced) + "."));
    }
    int[] unstrained = IntStream.of(judged).filter(this::isInOneBody).toArray();
    if (unstrained.length > 0) {
      amended.add(
          Finding.unsafe(
                  "rigid-unjudged",
                  "Rigid elements hold all nodes of "
                      + unstrained.length
                      + " of the hold's elements, which so have no stress and are not judged. The first is element "
                      + file.source().label(file.mesh().elementId(unstrained[0]))
                      + ".")
              .at(file.file().toString())
              .withRemedy("Take those rigid elements out, or model what they stand for."));
    }
    if (!complete) {
      amended.add(
          Finding.unsafe(
                  "mesh-incomplete", "The model is solved without the cards that were not read.")
              .at(file.file().toString())
              .withRemedy("Write its decks with loadcases, and run them in your own solver."));
    }
    return amended;
  }

  private boolean isInOneBody(int element) {
    Mesh mesh = file.mesh();
    Set<Integer> body = bodies.getOrDefault(mesh.nodeId(mesh.node(element, 0)), Set.of());
    return IntStream.of(mesh.nodes(element)).map(mesh::nodeId).allMatch(body::contains);
  }

  /** A reference point that no element uses is no node of the mesh. */
  private int[] nodes(IntStream ids) {
    return ids.map(file.mesh()::nodeIndex).filter(node -> node >= 0).distinct().toArray();
  }

  private void join(int[] ids) {
    for (int id : ids) {
      Set<Integer> first = body(ids[0]);
      Set<Integer> other = body(id);
      if (first != other) {
        Set<Integer> larger = first.size() >= other.size() ? first : other;
        Set<Integer> smaller = larger == first ? other : first;
        larger.addAll(smaller);
        smaller.forEach(member -> bodies.put(member, larger));
      }
    }
  }

  private Set<Integer> body(int id) {
    return bodies.computeIfAbsent(id, alone -> new TreeSet<>(Set.of(alone)));
  }

  private static String counted(Map<String, Integer> cards) {
    return cards.entrySet().stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }
}
