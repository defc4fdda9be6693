package org.hogsag.core.units;

/** Constants of nature, as the rules round them. */
public final class Physics {
  public static final double GRAVITY_MS2 = 9.81;
  public static final double SEA_WATER_TM3 = 1.025;

  private Physics() {}
}
