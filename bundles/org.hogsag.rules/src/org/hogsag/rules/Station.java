package org.hogsag.rules;

import org.hogsag.model.ship.ShipType;

/**
 * What the criteria need to know about a ship and a place along it.
 *
 * @param emptyHold in a hold of a BC-A ship that is empty in alternate loading
 */
public record Station(
    MainDimensions ship, ShipType type, boolean doubleSide, double xM, boolean emptyHold) {
  private static final double LONG_SHIP_M = 150;

  public double position() {
    return ship.position(xM);
  }

  /** Ultimate strength, residual strength and flooding concern ships of 150 m and more. */
  public boolean longShip() {
    return ship.lengthM() >= LONG_SHIP_M;
  }
}
