package org.hogsag.loadcases.apply;

import static org.hogsag.loadcases.spaces.Bay.VOLUME_TOLERANCE;

import java.util.Locale;

/**
 * A static vertical force as summed over the mesh, against what it should come to.
 *
 * @param byVolumeKN the difference that a full hold has on any mesh: the rule takes its surface
 *     from the section, without upper stools (KC 1025), but its mass from the V_H that was typed
 */
public record Balance(String what, double expectedKN, double appliedKN, double byVolumeKN) {
  private static final double TOLERANCE = 0.01;

  public double error() {
    return appliedKN / expectedKN - 1;
  }

  public double volumeError() {
    return byVolumeKN / expectedKN;
  }

  public boolean holds() {
    return Math.abs(error() - volumeError()) <= TOLERANCE
        && Math.abs(volumeError()) <= VOLUME_TOLERANCE;
  }

  public String message() {
    String message =
        String.format(
            Locale.ROOT,
            "%s: the pressures on the mesh sum to %,.0f kN, which is %+.1f %% off the expected %,.0f kN.",
            what,
            appliedKN,
            100 * error(),
            expectedKN);
    return Math.abs(volumeError()) <= VOLUME_TOLERANCE
        ? message
        : message
            + String.format(
                Locale.ROOT,
                " The section's volume differs from the hold's V_H by %+.1f %%.",
                100 * volumeError());
  }
}
