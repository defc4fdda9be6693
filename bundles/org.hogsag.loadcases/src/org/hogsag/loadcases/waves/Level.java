package org.hogsag.loadcases.waves;

/** How much of the extreme wave loads acts. */
public enum Level {
  /** 1e-8. */
  STRENGTH(1.0),
  /** While ballast is exchanged. */
  EXCHANGE(0.8),
  FLOODED(0.8),
  /** 1e-4. */
  FATIGUE(0.5);

  private final double factor;

  Level(double factor) {
    this.factor = factor;
  }

  /** f_p. */
  public double factor() {
    return factor;
  }
}
