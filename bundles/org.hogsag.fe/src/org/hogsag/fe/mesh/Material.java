package org.hogsag.fe.mesh;

import java.util.OptionalDouble;

/**
 * An isotropic material.
 *
 * @param densityTM3 0 if a deck gives none, as the solvers read it
 * @param yieldMPa empty if a deck gives none
 */
public record Material(
    String name,
    double youngsModulusMPa,
    double poissonRatio,
    double densityTM3,
    OptionalDouble yieldMPa) {

  private static final double STEEL_MPA = 206_000;

  /** Hull steel with the rules' constants. */
  public static Material steel(double yieldMPa) {
    return new Material(
        "Steel " + Math.round(yieldMPa), STEEL_MPA, 0.3, 7.85, OptionalDouble.of(yieldMPa));
  }

  /** Whether Young's modulus is within 5 % of the rules'. */
  public boolean isSteel() {
    return Math.abs(youngsModulusMPa / STEEL_MPA - 1) <= 0.05;
  }
}
