package org.hogsag.rules;

/**
 * CSR-BC's simplified shear capacity of one side plate, Ch 5 Sec 1 [2.2.2] and [5.1.3]. It is never
 * mixed with the shear flow result (KC 459).
 *
 * @param thicknessMm the least net thickness of the plate
 * @param share delta, the plate's share of the shear force
 */
public record SimplifiedShear(double thicknessMm, double materialFactor, double share) {
  /** delta of a single side. */
  public static final double SINGLE_SIDE_SHARE = 0.5;

  /**
   * delta of the inner side, from the mean net thicknesses. The outer side takes the rest of 0.5.
   */
  public static double innerSideShare(double innerMm, double outerMm) {
    return SINGLE_SIDE_SHARE * (0.275 + 0.25 * innerMm / outerMm);
  }

  /** 120 I t / (k delta S). */
  public double capacityKN(double inertiaM4, double firstMomentM3) {
    return 120 * inertiaM4 * thicknessMm / (materialFactor * share * firstMomentM3);
  }
}
