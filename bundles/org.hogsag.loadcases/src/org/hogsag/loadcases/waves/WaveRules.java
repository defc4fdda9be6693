package org.hogsag.loadcases.waves;

import java.util.List;

/** The wave cases of one rule set. CSR-H's will be a second implementation. */
public interface WaveRules {
  /** The rule set that these loads are from, such as CSR-BC. */
  String id();

  /** Every wave case, with either weather side. */
  List<WaveCase> cases();

  /**
   * A wave case, before it meets a ship.
   *
   * @param stillWater the still-water moments that it is combined with
   * @param forShear whether the shear analysis uses it
   */
  record WaveCase(String name, StillWaterSide stillWater, boolean forShear, Factory factory) {}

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
