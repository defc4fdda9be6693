package org.hogsag.loadcases.cases;

/** Which of the tanks beside and under a hold are full. */
public enum TankFilling {
  EMPTY("tanks empty"),
  /** Fuel and fresh water. */
  FUEL("fuel"),
  /** The ballast tanks that do not reach into the double bottom (KC 716). */
  WING("wing ballast"),
  BALLAST("all ballast"),
  /** All ballast tanks, overflowing in a flow-through exchange. */
  EXCHANGE("ballast overflowing");

  private final String label;

  TankFilling(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
