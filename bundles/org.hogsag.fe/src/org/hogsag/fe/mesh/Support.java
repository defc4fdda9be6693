package org.hogsag.fe.mesh;

import java.util.Set;

/** Degrees of freedom held at zero at a node, given by its index. */
public record Support(int node, Set<Dof> fixed) {

  public Support {
    fixed = Set.copyOf(fixed);
  }
}
