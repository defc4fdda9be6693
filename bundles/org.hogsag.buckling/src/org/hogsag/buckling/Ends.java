package org.hogsag.buckling;

/** How a stiffener ends at the primary members. */
public enum Ends {
  CONTINUOUS(1 / Math.sqrt(3), 24),
  ONE_SNIPED(0.75, 14.2),
  BOTH_SNIPED(1, 8);

  private final double effectiveShare;
  private final double momentDivisor;

  Ends(double effectiveShare, double momentDivisor) {
    this.effectiveShare = effectiveShare;
    this.momentDivisor = momentDivisor;
  }

  /** The effective length over the span. */
  double effectiveShare() {
    return effectiveShare;
  }

  /** n in the moment p s l^2/n at mid-span. */
  double momentDivisor() {
    return momentDivisor;
  }
}
