package org.hogsag.fe.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hogsag.fe.mesh.Mesh;

/**
 * A deck as read. The mesh is in ship axes, and holds only the nodes that its elements use.
 *
 * @param notes what was assumed while reading
 */
public record MeshFile(
    Path file,
    Mesh mesh,
    DeckFrame frame,
    List<Skipped> skipped,
    List<String> notes,
    DeckSource source) {
  public MeshFile {
    skipped = List.copyOf(skipped);
    notes = List.copyOf(notes);
  }

  /** All that a user should be told: assumptions, and the cards that were passed over. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(notes);
    for (Skipped cards : skipped) {
      if (cards.kind() != Skipped.Kind.OTHER) {
        remarks.add(
            "Warning: "
                + cards
                + " can carry load and "
                + (cards.count() == 1 ? "was" : "were")
                + " not read.");
      }
    }
    String others =
        skipped.stream()
            .filter(cards -> cards.kind() == Skipped.Kind.OTHER)
            .map(cards -> cards.count() + " " + cards.card())
            .collect(Collectors.joining(", "));
    if (!others.isEmpty()) {
      remarks.add("Passed over: " + others + ".");
    }
    return remarks;
  }
}
