package org.hogsag.rules.cargo;

/**
 * The lower part of a prismatic hold, as the cargo surface formulas see it.
 *
 * @param lengthM l_H
 * @param breadthM B_H
 * @param innerBottomBreadthM b_IB
 * @param hopperHeightM h_HPL, above the inner bottom; 0 without hoppers
 */
public record HoldProfile(
    double lengthM, double breadthM, double innerBottomBreadthM, double hopperHeightM) {

  /** Height of the hopper plating above the inner bottom at y. */
  public double floorHeightM(double yM) {
    double outboardM = 2 * Math.abs(yM) - innerBottomBreadthM;
    return outboardM > 0 && hasHoppers() ? hopperRise() * outboardM : 0;
  }

  boolean hasHoppers() {
    return hopperHeightM > 0 && breadthM > innerBottomBreadthM;
  }

  /** Height gained per metre of full breadth. */
  double hopperRise() {
    return hopperHeightM / (breadthM - innerBottomBreadthM);
  }
}
