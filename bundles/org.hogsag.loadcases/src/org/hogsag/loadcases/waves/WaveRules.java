package org.hogsag.loadcases.waves;

import java.util.List;
import org.hogsag.rules.Sense;

/** The wave cases of one rule set. They need no mesh. */
public interface WaveRules {
  /** With the rule's GM and roll radius, for a ship whose loading manual gives none. */
  Sailing usualSailing(Hull hull, Family family, double draughtM);

  /** Every wave case, with either weather side. */
  List<WaveCase> cases();

  /**
   * A wave case, before it meets a ship.
   *
   * @param stillWater the still-water moments that it is combined with
   * @param forShear whether the shear analysis uses it
   */
  record WaveCase(String name, StillWaterSide stillWater, boolean forShear, Factory factory) {
    /** Those of the still-water moments, sagging first. */
    public List<Sense> senses() {
      return switch (stillWater) {
        case SAGGING -> List.of(Sense.SAGGING);
        case HOGGING -> List.of(Sense.HOGGING);
        case BOTH -> List.of(Sense.SAGGING, Sense.HOGGING);
      };
    }
  }

  enum StillWaterSide {
    SAGGING,
    HOGGING,
    BOTH
  }

  @FunctionalInterface
  interface Factory {
    DesignWave meet(Hull hull, Sailing sailing, Level level);
  }
}
