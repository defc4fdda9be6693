package org.hogsag.rules.holds;

import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.core.formula.Formula;

/** The greatest and the least cargo mass of one hold or of two, at sea and in harbour. */
public record MassLimits(
    MassCurve seaMaximum,
    MassCurve seaMinimum,
    MassCurve harbourMaximum,
    MassCurve harbourMinimum,
    Set<Formula> formulas) {
  public MassLimits {
    formulas = Set.copyOf(formulas);
  }

  /** The draughts at which any of the four curves has a corner. */
  public double[] draughtsM() {
    return Stream.of(seaMaximum, seaMinimum, harbourMaximum, harbourMinimum)
        .flatMap(curve -> curve.corners().stream())
        .mapToDouble(corner -> Math.rint(corner.draughtM() * 1e9) / 1e9)
        .sorted()
        .distinct()
        .toArray();
  }
}
