package org.hogsag.balance.statics;

import java.util.function.DoubleBinaryOperator;

/**
 * A space that is open to the sea, and so fills to the waterline outside.
 *
 * @param waterAreaM2 the cross-section of the water in it, from x and the level
 */
public record Flood(double aftXM, double foreXM, DoubleBinaryOperator waterAreaM2) {
  public static final Flood NONE = new Flood(0, 0, (xM, levelZM) -> 0);

  boolean covers(double xM) {
    return xM > aftXM && xM < foreXM;
  }
}
