package org.hogsag.api;

import java.util.List;

/**
 * A section's properties and ultimate moments by Smith's method, at its rule set's net scantlings.
 *
 * @param ruleSet its id, such as {@code CSR-H}
 * @param neutralAxisM the elastic one, above the baseline
 * @param findings an {@link Remark.Level#UNSAFE} one means that the moments may be too high
 */
public record UltimateStrength(
    String ruleSet,
    double areaM2,
    double neutralAxisM,
    double inertiaM4,
    Curve hogging,
    Curve sagging,
    List<Remark> findings,
    List<String> unconfirmedFormulas) {
  /**
   * @param ultimateMomentKNm M_U, negative in sagging
   * @param points from zero curvature onwards
   */
  public record Curve(double ultimateMomentKNm, List<Point> points) {}

  /** Both are negative in sagging. */
  public record Point(double curvaturePerM, double momentKNm) {}
}
