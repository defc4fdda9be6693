package org.hogsag.rules;

import org.hogsag.model.ship.LimitCondition;

/** A design condition, which has its own still-water loads and its share of the wave loads. */
public enum Condition {
  SEAGOING("seagoing", 1.0),
  HARBOUR("harbour", 0.4),
  FLOODED("flooded", 0.8),
  HOMOGENEOUS_FULL_LOAD("homogeneous full load", 1.0);

  private final String label;
  private final double waveShare;

  Condition(String label, double waveShare) {
    this.label = label;
    this.waveShare = waveShare;
  }

  public static Condition of(LimitCondition condition) {
    return switch (condition) {
      case SEAGOING -> SEAGOING;
      case HARBOUR -> HARBOUR;
      case FLOODED -> FLOODED;
      case HOMOGENEOUS_FULL_LOAD -> HOMOGENEOUS_FULL_LOAD;
    };
  }

  public String label() {
    return label;
  }

  /** The scenario factor f_p. */
  public double waveShare() {
    return waveShare;
  }

  /** Whether the whole wave load acts. */
  public boolean atSea() {
    return waveShare == 1;
  }
}
