package org.hogsag.loadcases.waves;

/** Loading conditions that roll alike. */
public enum Family {
  HOMOGENEOUS,
  /** Has its own GM, not that of the light cargo (KC 910). */
  HEAVY_HOMOGENEOUS,
  ALTERNATE,
  LIGHT_ALTERNATE,
  LIQUID_CARGO,
  NORMAL_BALLAST,
  HEAVY_BALLAST
}
