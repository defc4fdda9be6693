package org.hogsag.rules;

/**
 * The share of a hold's net load that its double bottom carries straight to the bulkheads.
 *
 * @param lengthM l_H, between the mid-depths of the bulkheads
 * @param breadthM B_H, of the ship at the inner bottom
 * @param flatLengthM l_0, of the flat double bottom
 * @param flatBreadthM b_0, of the flat double bottom
 */
public record HoldShear(double lengthM, double breadthM, double flatLengthM, double flatBreadthM) {
  private static final double GRAVITY = 9.81;
  private static final double SEA_WATER_T_PER_M3 = 1.025;

  public double phi() {
    return Math.min(3.7, 1.38 + 1.55 * flatLengthM / flatBreadthM);
  }

  public double alpha() {
    return GRAVITY * flatLengthM * flatBreadthM / (2 + phi() * flatLengthM / flatBreadthM);
  }

  /**
   * alpha (M / (B_H l_H) - rho T_LC); positive when the load exceeds the buoyancy.
   *
   * @param massT cargo, flood water and what is in the double bottom under the hold (KC 353)
   */
  public double netLoadKN(double massT, double draughtM) {
    return alpha() * (massT / (breadthM * lengthM) - SEA_WATER_T_PER_M3 * draughtM);
  }
}
