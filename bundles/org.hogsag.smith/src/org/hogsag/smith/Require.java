package org.hogsag.smith;

/** Argument checks that put the offending number in the message. */
public final class Require {
  private Require() {}

  public static void positive(String what, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new IllegalArgumentException(what + " must be a positive number, but is " + value);
    }
  }

  public static void finite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " must be a finite number, but is " + value);
    }
  }
}
