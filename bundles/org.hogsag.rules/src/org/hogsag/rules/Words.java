package org.hogsag.rules;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers inside the sentences that explain a figure. */
public final class Words {
  private static final MathContext DIGITS = new MathContext(5);

  private Words() {}

  /** Five significant digits, without trailing zeros or an exponent. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
