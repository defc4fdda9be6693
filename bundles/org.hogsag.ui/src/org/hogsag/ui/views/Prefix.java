package org.hogsag.ui.views;

import java.util.stream.DoubleStream;

/** A power of a thousand that brings an axis to small numbers. */
record Prefix(int exponent) {
  private static final String SUPERSCRIPTS =
      "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";

  static Prefix of(double size) {
    return new Prefix(size > 0 ? 3 * (int) Math.floor(Math.log10(size * 20) / 3) : 0);
  }

  double scaled(double value) {
    return value / Math.pow(10, exponent);
  }

  double[] scaled(DoubleStream values) {
    return values.map(this::scaled).toArray();
  }

  double unscaled(double value) {
    return value * Math.pow(10, exponent);
  }

  /** Such as "Moment [10^6 kNm]". */
  String title(String quantity, String unit) {
    StringBuilder power = new StringBuilder("10");
    for (char digit : Integer.toString(exponent).toCharArray()) {
      power.append(digit == '-' ? '\u207b' : SUPERSCRIPTS.charAt(digit - '0'));
    }
    return quantity + " [" + (exponent == 0 ? "" : power + " ") + unit + "]";
  }
}
