package org.hogsag.rules;

/** A signed still-water load, and who set it. */
public record StillWater(Figure figure, Origin origin) {
  /** Where a still-water load comes from. */
  public enum Origin {
    /** The ship's permissible envelope. */
    LIMITS,
    /** The rule's value, because the ship gives none. */
    DEFAULT,
    /** The rule's minimum, because the ship's envelope falls below it. */
    RULE_MINIMUM,
    /** A loading condition that exceeds the envelope or stands in for it. */
    LOADING_CONDITION
  }

  public double value() {
    return figure.value();
  }

  public boolean isDefault() {
    return origin == Origin.DEFAULT;
  }
}
