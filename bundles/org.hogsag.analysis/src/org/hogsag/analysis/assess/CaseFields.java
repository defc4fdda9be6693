package org.hogsag.analysis.assess;

import java.util.Arrays;
import java.util.Optional;

/** One case's results for each judged element, small enough to keep for hundreds of cases. */
final class CaseFields {
  private static final BucklingMode[] MODES = BucklingMode.values();

  /** What one judged element takes in one case. */
  static final int BYTES = 3 * Float.BYTES + 1;

  private final float[] stressMPa;
  private final float[] permissibleMPa;
  private final float[] buckling;
  private final byte[] modes;

  CaseFields(int slots) {
    stressMPa = new float[slots];
    permissibleMPa = new float[slots];
    buckling = new float[slots];
    Arrays.fill(buckling, Float.NaN);
    modes = new byte[slots];
  }

  void setStress(int slot, double foundMPa, double limitMPa) {
    stressMPa[slot] = (float) foundMPa;
    permissibleMPa[slot] = (float) limitMPa;
  }

  /** A stiffener is checked with the panel on each side, and keeps the worse. */
  void raiseBuckling(int slot, double utilisation, BucklingMode mode) {
    if (!(buckling[slot] >= utilisation)) {
      buckling[slot] = (float) utilisation;
      modes[slot] = (byte) mode.ordinal();
    }
  }

  double value(Measure measure, int slot) {
    return switch (measure) {
      case STRESS -> stressMPa[slot];
      case YIELD -> (double) stressMPa[slot] / permissibleMPa[slot];
      case BUCKLING -> buckling[slot];
    };
  }

  Reading reading(String caseId, int element, int slot) {
    return new Reading(
        caseId,
        element,
        stressMPa[slot],
        permissibleMPa[slot],
        buckling[slot],
        Float.isNaN(buckling[slot]) ? Optional.empty() : Optional.of(MODES[modes[slot]]));
  }
}
