package org.hogsag.analysis.design;

import java.util.OptionalDouble;
import org.hogsag.analysis.members.Part;

/**
 * The mean gauged thickness of a part, on its thinner side if the table tells the sides apart.
 *
 * @param thicknessMm of the web for longitudinals
 * @param flangeMm of a T or an angle; if it was not gauged, it has lost as much as the web
 * @param leastMm the thinnest single reading of the plate or the web
 * @param greatestMm the thickest
 */
public record Gauging(
    Part part,
    int readings,
    double thicknessMm,
    OptionalDouble flangeMm,
    double leastMm,
    double greatestMm) {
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
