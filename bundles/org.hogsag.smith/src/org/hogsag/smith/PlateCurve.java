package org.hogsag.smith;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Plate buckling, CSR-BC Ch 5 App 1 [2.2.8].
 *
 * <p>The rule's bracket is the effective share of the panel. For a near-square panel it dips as the
 * strain falls, even below zero. Our guard: the share is never less than it is at any greater
 * strain. That fills the dip and leaves the rest of the formula as printed.
 */
final class PlateCurve extends SingleYieldCurve {
  /** The bracket's first crest lies below this 1/beta for every panel that has one. */
  private static final double CREST_LIMIT = 2;

  private static final int MAX_EVALUATIONS = 100;

  private final double aspect;
  private final double betaAtYield;
  private final double crest;

  PlateCurve(CurveInput.PlateElement plate, double modulusMPa) {
    super(plate.yieldMPa(), modulusMPa);
    aspect = plate.spacingM() / plate.longSideM();
    betaAtYield = 1000 * plate.spacingM() / plate.thicknessMm() * Math.sqrt(yieldStrain());
    crest = crest(aspect);
  }

  /** Whether the bracket ever falls as 1/beta grows. */
  static boolean dips(double aspect) {
    return slope(aspect, steepestFall(aspect)) < 0;
  }

  @Override
  public List<FailureMode> modes() {
    return List.of(FailureMode.ELASTO_PLASTIC, FailureMode.PLATE);
  }

  @Override
  double criticalMPa(FailureMode mode, double relative) {
    return lowestMPa(relative);
  }

  @Override
  double lowestMPa(double relative) {
    // The cap keeps the fourth power finite at a vanishing strain.
    double inverseBeta = Math.min(1e20, 1 / (betaAtYield * Math.sqrt(relative)));
    double share = bracket(inverseBeta);
    if (inverseBeta > crest) {
      share = Math.max(share, bracket(crest));
    }
    return yieldMPa() * Math.min(1, share);
  }

  private double bracket(double u) {
    double wide = 1 + u * u;
    return aspect * u * (2.25 - 1.25 * u) + 0.1 * (1 - aspect) * wide * wide;
  }

  /** The 1/beta at which the dip begins. */
  private static double crest(double aspect) {
    if (!dips(aspect)) {
      return Double.POSITIVE_INFINITY;
    }
    return new BrentSolver(1e-12)
        .solve(MAX_EVALUATIONS, u -> slope(aspect, u), 0, steepestFall(aspect));
  }

  private static double slope(double aspect, double u) {
    return aspect * (2.25 - 2.5 * u) + 0.4 * (1 - aspect) * u * (1 + u * u);
  }

  private static double steepestFall(double aspect) {
    return Math.min(CREST_LIMIT, Math.sqrt(Math.max(0, (6.25 * aspect / (1 - aspect) - 1) / 3)));
  }
}
