package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.square;

/** The factors K of UR S35 Sec 5 Table 3, for an aspect ratio alpha of at least 1. */
final class BucklingFactors {
  private static final double ROOT_3 = Math.sqrt(3);

  private BucklingFactors() {}

  /** For the stress along the long side. */
  static double along(Edges edges, double alpha, double psi, double longFactor) {
    double outstand = 0.425 + 1 / square(alpha);
    double shortness = square(square(Math.max(0, 4 - alpha) / 3));
    return switch (edges) {
      case LONG_CLAMPED -> 6.97;
      case SHORT_CLAMPED -> 4 + 2.74 * shortness;
      case ALL_CLAMPED -> 6.97 + 3.1 * shortness;
      case LONG_FREE -> greatestAtSupport(outstand, psi);
      case LONG_FREE_AT_GREATEST -> greatestAtFreeEdge(outstand, psi);
      case LONG_FREE_AND_CLAMPED ->
          alpha >= 1.64 ? 1.28 : 1 / square(alpha) + 0.56 + 0.13 * square(alpha);
      default -> longFactor * caseOne(psi);
    };
  }

  /** For the stress along the short side. */
  static double across(Edges edges, double alpha, double psi, double transverseFactor) {
    double alpha2 = square(alpha);
    return switch (edges) {
      case LONG_CLAMPED -> 4 + 2.07 / alpha2 + 0.67 / square(alpha2);
      case ALL_CLAMPED -> (6.97 + 3.1 * square(square((4 - 1 / alpha) / 3))) / alpha2;
      case SHORT_FREE -> greatestAtSupport(0.425 + alpha2, psi) / alpha2;
      case SHORT_FREE_AT_GREATEST -> greatestAtFreeEdge(0.425 + alpha2, psi) / alpha2;
      case SHORT_FREE_AND_CLAMPED -> 1 + 0.56 / alpha2 + 0.13 / square(alpha2);
      default -> transverseFactor * caseTwo(alpha, psi);
    };
  }

  static double shear(Edges edges, double alpha) {
    double aspect = 4 / square(alpha);
    return switch (edges) {
      case SIMPLY_SUPPORTED, LONG_CLAMPED -> ROOT_3 * (5.34 + aspect);
      case SHORT_CLAMPED, ALL_CLAMPED ->
          ROOT_3 * (5.34 + Math.max(aspect, 7.15 / Math.pow(alpha, 2.5)));
      case LONG_FREE, LONG_FREE_AT_GREATEST, LONG_FREE_AND_CLAMPED -> ROOT_3 * (0.6 + aspect);
      case SHORT_FREE, SHORT_FREE_AT_GREATEST, SHORT_FREE_AND_CLAMPED -> 8;
    };
  }

  private static double caseOne(double psi) {
    if (psi >= 0) {
      return 8.4 / (psi + 1.1);
    }
    return psi > -1 ? 7.63 - psi * (6.26 - 10 * psi) : 5.975 * square(1 - psi);
  }

  private static double caseTwo(double alpha, double psi) {
    double q = 1 - psi;
    if (psi >= 0) {
      double f1 =
          alpha <= 6
              ? q * (alpha - 1)
              : Math.min(
                  0.6 * (1 - 6 * psi / alpha) * (alpha + 14 / alpha), 14.5 - 0.35 / square(alpha));
      return 2
          * square(1 + 1 / square(alpha))
          / (1 + psi + q / 100 * (2.4 / square(alpha) + 6.9 * f1));
    }
    if (psi < 1 - 4 * alpha / 3) {
      double f5 = 9.0 / 16 * square(1 + Math.max(-1, psi));
      return 5.972 * square(q / alpha) / (1 - f5 * (f5 / 1.81 + (1 + 3 * psi) / 5.24));
    }
    return caseTwoInBending(alpha, psi);
  }

  private static double caseTwoInBending(double alpha, double psi) {
    double q = 1 - psi;
    double beta = q / alpha;
    double omega = Math.min(3, alpha);
    double f4 = square(1.5 - Math.min(1.5, alpha));
    double f1 = 0;
    double f2 = 0;
    double f3 = 0;
    if (alpha > 6 * q) {
      f1 = Math.min(0.6 * (1 / beta + 14 * beta), 14.5 - 0.35 * square(beta));
    } else if (alpha >= 3 * q) {
      f1 = 1 / beta - 1;
    } else if (alpha >= 1.5 * q) {
      f1 = 1 / beta - square(square(2 - omega * beta)) - 9 * (omega * beta - 1) * (2.0 / 3 - beta);
    } else if (alpha >= q && alpha > 1.5) {
      f1 = 2 * (1 / beta - 16 * square(square(1 - omega / 3))) * (1 / beta - 1);
      f2 = 3 * beta - 2;
    } else if (alpha >= q && alpha > 1) {
      f1 = 2 * (1.5 / q - 1) * (1 / beta - 1);
      f2 = psi * (1 - 16 * square(f4)) / (1 - alpha);
    } else {
      f2 = 1 + 2.31 * (beta - 1) - 48 * (4.0 / 3 - beta) * square(f4);
      // UR S35 prints a minus between the last two brackets. With UR S11A's product, K is
      // continuous.
      f3 = 3 * f4 * (beta - 1) * (f4 / 1.81 - (alpha - 1) / 1.31);
    }
    return 200
        * square(1 + square(beta))
        / ((1 - f3) * (100 + 2.4 * square(beta) + 6.9 * f1 + 23 * f2));
  }

  /** The table ends at psi = -1, which is on the safe side of a lower ratio. */
  private static double greatestAtSupport(double uniform, double psi) {
    double least = Math.max(-1, psi);
    return psi >= 0
        ? 4 * uniform / (3 * psi + 1)
        : 4 * uniform * (1 + least) - 5 * least * (1 - 3.42 * least);
  }

  private static double greatestAtFreeEdge(double uniform, double psi) {
    return uniform * (3 - Math.max(-1, psi)) / 2;
  }
}
