package org.hogsag.smith;

/** The sense of the vertical bending moment. */
public enum Direction {
  /** Deck in tension; moments and curvatures are positive. */
  HOGGING,
  /** Deck in compression; moments and curvatures are negative. */
  SAGGING;

  /** +1 for hogging, -1 for sagging. */
  public int sign() {
    return this == HOGGING ? 1 : -1;
  }
}
