package org.hogsag.loadcases.waves;

/** The probability level of the wave loads. */
public enum Level {
  /** 1e-8. */
  STRENGTH(1.0),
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
