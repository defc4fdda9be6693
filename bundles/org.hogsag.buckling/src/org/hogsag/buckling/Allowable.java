package org.hogsag.buckling;

/** The allowable utilisations and safety factors of the harmonised CSR, Pt 1 Ch 8 Sec 1 and 5. */
public final class Allowable {
  /** For plates, stiffeners and panels under static and dynamic loads. */
  public static final double STATIC_AND_DYNAMIC = 1;

  /** For the same under static loads alone, as in harbour and in tank testing. */
  public static final double STATIC = 0.8;

  /**
   * S for a bulk carrier's stiffeners on hatch coamings, topside and hopper slopes, the inner
   * bottom, the inner side, a single side and bulkhead stools.
   */
  public static final double HOLD_BOUNDARY_SAFETY = 1.15;

  private Allowable() {}
}
