package org.hogsag.rules;

import org.hogsag.smith.Direction;

/** The sign of a hull girder load. Hogging is positive. */
public enum Sense {
  POSITIVE(1, "hogging", "positive"),
  NEGATIVE(-1, "sagging", "negative");

  public static final Sense HOGGING = POSITIVE;
  public static final Sense SAGGING = NEGATIVE;

  private final int sign;
  private final String ofMoment;
  private final String ofShear;

  Sense(int sign, String ofMoment, String ofShear) {
    this.sign = sign;
    this.ofMoment = ofMoment;
    this.ofShear = ofShear;
  }

  public static Sense of(double load) {
    return load < 0 ? NEGATIVE : POSITIVE;
  }

  public Direction direction() {
    return this == HOGGING ? Direction.HOGGING : Direction.SAGGING;
  }

  public int sign() {
    return sign;
  }

  public String ofMoment() {
    return ofMoment;
  }

  public String ofShear() {
    return ofShear;
  }
}
