package org.hogsag.buckling;

/** What the two methods tell apart: how a stiffener's deformations grow with the multiplier g. */
interface Amplification {
  /** The multiplier at which the panel buckles as a whole; infinite if it never does. */
  double overallMultiplier();

  /** The multiplier from which the warping stress has no bound. */
  double torsionalMultiplier();

  /**
   * The bending moment from the in-plane stresses, Nmm.
   *
   * @param side 1 for the plating, and -1 for the top of the stiffener
   */
  double momentNmm(double g, int side);

  /** At the top of the stiffener. */
  double warpingMPa(double g);
}
