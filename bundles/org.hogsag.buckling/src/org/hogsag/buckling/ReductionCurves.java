package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.square;

/** The reduction factors C of UR S35 Sec 5 Table 3, by the slenderness lambda. */
final class ReductionCurves {
  private ReductionCurves() {}

  static double along(Edges edges, PlateMethod method, double lambda, double psi) {
    return switch (edges) {
      case LONG_CLAMPED, SHORT_CLAMPED, ALL_CLAMPED -> clamped(lambda);
      case LONG_FREE, LONG_FREE_AT_GREATEST, LONG_FREE_AND_CLAMPED -> freeEdge(method, lambda);
      default -> caseOne(lambda, psi);
    };
  }

  static double across(
      Edges edges, PlateMethod method, double lambda, double psi, double alpha, double k) {
    return switch (edges) {
      case LONG_CLAMPED, ALL_CLAMPED -> clamped(lambda);
      case SHORT_FREE, SHORT_FREE_AT_GREATEST, SHORT_FREE_AND_CLAMPED -> freeEdge(method, lambda);
      // The rule sets no ceiling on case 12, but no plate carries more than its yield stress.
      case SHORT_CLAMPED ->
          Math.min(
              1, (alpha < 2 ? 1 : 1.06 + 0.1 / alpha) * caseTwo(method, lambda, psi, alpha, k));
      default -> caseTwo(method, lambda, psi, alpha, k);
    };
  }

  static double shear(double lambda) {
    return Math.min(1, 0.84 / lambda);
  }

  private static double caseOne(double lambda, double psi) {
    double c = c(psi);
    return lambda <= stocky(c) ? 1 : c * (1 / lambda - 0.22 / square(lambda));
  }

  private static double caseTwo(
      PlateMethod method, double lambda, double psi, double alpha, double k) {
    double c = c(psi);
    double r = lambda < stocky(c) ? lambda * (1 - lambda / c) : 0.22;
    double lambdaP2 = Math.max(1, Math.min(3, square(lambda) - 0.5));
    double c1 = method == PlateMethod.A ? 1 - 1 / alpha : 1;
    double f = Math.max(0, (1 - (k / 0.91 - 1) / lambdaP2) * c1);
    double t = lambda + 14 / (15 * lambda) + 1.0 / 3;
    double h = Math.max(r, lambda - 2 * lambda / (c * (t + Math.sqrt(t * t - 4))));
    return c * (1 / lambda - (r + f * f * (h - r)) / square(lambda));
  }

  private static double freeEdge(PlateMethod method, double lambda) {
    return Math.min(1, method == PlateMethod.A ? 0.75 / lambda : 1 / (square(lambda) + 0.51));
  }

  private static double clamped(double lambda) {
    return lambda <= 0.83 ? 1 : Math.min(1, 1.13 * (1 / lambda - 0.22 / square(lambda)));
  }

  private static double c(double psi) {
    return Math.min(1.25, 1.25 - 0.12 * psi);
  }

  /** lambda_c. */
  private static double stocky(double c) {
    return c / 2 * (1 + Math.sqrt(1 - 0.88 / c));
  }
}
