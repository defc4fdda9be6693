package org.hogsag.fe.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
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
    List<Finding> notes,
    DeckSource source)
    implements Reported {
  public MeshFile {
    skipped = List.copyOf(skipped);
    notes = List.copyOf(notes);
  }

  /** All that a user should be told: assumptions, and the cards that were passed over. */
  @Override
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(notes);
    for (Skipped cards : skipped) {
      if (cards.kind() != Skipped.Kind.OTHER) {
        findings.add(
            Finding.warning(
                "cards-not-read",
                cards
                    + " can carry load and "
                    + (cards.count() == 1 ? "was" : "were")
                    + " not read."));
      }
    }
    String others =
        skipped.stream()
            .filter(cards -> cards.kind() == Skipped.Kind.OTHER)
            .map(cards -> cards.count() + " " + cards.card())
            .collect(Collectors.joining(", "));
    if (!others.isEmpty()) {
      findings.add(Finding.note("cards-passed-over", "Passed over: " + others + "."));
    }
    return findings;
  }
}
