package org.hogsag.loadcases.waves;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

/**
 * What contents feel: their apparent gravity is (aX, aY, -(g + aZ)). These are CSR-BC's signs;
 * CSR-H counts aX and aY the other way.
 *
 * @param uprightGravityMS2 g cos(angle of roll or pitch), which with aZ finds reference point B
 */
public record Inertia(double xMS2, double yMS2, double zMS2, double uprightGravityMS2) {
  public static final Inertia NONE = new Inertia(0, 0, 0, GRAVITY_MS2);
}
