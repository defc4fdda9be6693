package org.hogsag.fe.deck;

/**
 * Cards of one name that did not go into the mesh.
 *
 * @param firstPlace file and line of the first
 */
public record Skipped(String card, Kind kind, int count, String firstPlace) {
  public enum Kind {
    /** Carries no static load: parameters, loads, masses, output requests. */
    OTHER,
    /** Carries load but has no cross section: springs, rigid elements, equations. */
    CONNECTOR,
    /** Structure that is not understood: solids, laminates, shear panels. */
    STRUCTURE
  }

  @Override
  public String toString() {
    return count + " " + card + " (first in " + firstPlace + ")";
  }
}
