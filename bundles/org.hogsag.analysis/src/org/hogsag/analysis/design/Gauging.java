package org.hogsag.analysis.design;

import java.util.OptionalDouble;

/**
 * The mean gauged thickness of a part.
 *
 * @param thicknessMm of the web for longitudinals
 * @param flangeMm of a T or an angle; if it was not gauged, it has lost as much as the web
 */
public record Gauging(Part part, int readings, double thicknessMm, OptionalDouble flangeMm) {
  public double lossMm() {
    return Part.sum(part.thicknessMm(), -thicknessMm);
  }

  public double lossPercent() {
    return 100 * lossMm() / part.thicknessMm();
  }

  public double flangeLossMm() {
    return flangeMm.isEmpty()
        ? 0
        : Part.sum(part.profile().orElseThrow().flangeThicknessMm(), -flangeMm.getAsDouble());
  }

  /** Whether it has lost more than its corrosion addition and the owner's extra. */
  public boolean allowanceExceeded() {
    return Math.max(lossMm(), flangeLossMm()) > part.allowanceMm();
  }
}
