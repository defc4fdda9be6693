package org.hogsag.fe.mesh;

import java.util.List;

/** How a model is held. Loads name a tie by its place in the list. */
public record Constraints(List<EndTie> ties, List<Support> supports) {

  public Constraints {
    ties = List.copyOf(ties);
    supports = List.copyOf(supports);
  }
}
