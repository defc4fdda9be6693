package org.hogsag.rules;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.List;

/**
 * The share of a hold's net load that its double bottom carries straight to the bulkheads.
 *
 * @param lengthM l_H, between the mid-depths of the bulkheads
 * @param breadthM B_H, of the ship at the inner bottom
 * @param flatLengthM l_0, of the flat double bottom
 * @param flatBreadthM b_0, of the flat double bottom
 */
public record HoldShear(double lengthM, double breadthM, double flatLengthM, double flatBreadthM) {

  /** The measures and factors, for a reader. */
  public List<Figure> figures() {
    return List.of(
        Figure.of("l_H", lengthM, "m", "length of the hold"),
        Figure.of("B_H", breadthM, "m", "breadth of the ship at the inner bottom"),
        Figure.of("l_0", flatLengthM, "m", "length of the flat double bottom"),
        Figure.of("b_0", flatBreadthM, "m", "breadth of the flat double bottom"),
        Figure.factor("phi", phi(), "min(1.38 + 1.55 l_0/b_0, 3.7)"),
        Figure.of("alpha", alpha(), "kN m2/t", "9.81 l_0 b_0 / (2 + phi l_0/b_0)"));
  }

  public double phi() {
    return Math.min(3.7, 1.38 + 1.55 * flatLengthM / flatBreadthM);
  }

  public double alpha() {
    return GRAVITY_MS2 * flatLengthM * flatBreadthM / (2 + phi() * flatLengthM / flatBreadthM);
  }

  /**
   * alpha (M / (B_H l_H) - rho T_LC); positive when the load exceeds the buoyancy.
   *
   * @param massT cargo, flood water and what is in the double bottom under the hold (KC 353)
   */
  public double netLoadKN(double massT, double draughtM) {
    return alpha() * (massT / (breadthM * lengthM) - SEA_WATER_TM3 * draughtM);
  }
}
