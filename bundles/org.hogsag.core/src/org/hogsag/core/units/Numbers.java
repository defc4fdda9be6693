package org.hogsag.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as readers see them, the same in every locale. */
public final class Numbers {
  /** Stands for a value that does not exist. */
  public static final String NONE = "-";

  private static final int SENTENCE_DIGITS = 5;
  private static final int INPUT_DIGITS = 7;

  private Numbers() {}

  /** For a sentence that explains a figure: five significant digits. */
  public static String number(double value) {
    return significant(value, SENTENCE_DIGITS);
  }

  /** For quoting an input: seven significant digits, which drops the noise of arithmetic. */
  public static String rounded(double value) {
    return Double.isFinite(value) ? exact(round(value, INPUT_DIGITS)) : Double.toString(value);
  }

  /** The shortest text that reads back as the same number. */
  public static String exact(double value) {
    double size = Math.abs(value);
    return !(size <= 1e15) || size < 1e-9 && size > 0
        ? Double.toString(value)
        : bare(BigDecimal.valueOf(value));
  }

  /** Without trailing zeros or an exponent. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? bare(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /** With at most so many decimals, and no trailing zeros. */
  public static String trimmed(double value, int decimals) {
    return Double.isFinite(value)
        ? bare(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
        : Double.toString(value);
  }

  /** A finite number, to so many significant digits. */
  public static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** Such as {@code -1234567.80}; never {@code -0}. */
  public static String plain(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }

  /** Such as {@code -1,234,567.80}. */
  public static String grouped(double value, int decimals) {
    StringBuilder text = new StringBuilder(plain(value, decimals));
    if (Double.isFinite(value)) {
      int first = text.charAt(0) == '-' ? 1 : 0;
      int end = decimals > 0 ? text.length() - decimals - 1 : text.length();
      for (int at = end - 3; at > first; at -= 3) {
        text.insert(at, ',');
      }
    }
    return text.toString();
  }

  /** Grouped, with about five significant digits and no trailing zeros. */
  public static String auto(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return plain(value, 0);
    }
    int decimals = Math.max(0, 4 - (int) Math.floor(Math.log10(Math.abs(value))));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return grouped(value, Math.max(0, rounded.stripTrailingZeros().scale()));
  }

  /** The least of 1, 2 and 5 times a power of ten that is not below the rough step. */
  public static double niceStep(double rough) {
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double lead = rough / decade;
    return decade * (lead > 5 ? 10 : lead > 2 ? 5 : lead > 1 ? 2 : 1);
  }

  /** An ultimate or plastic moment, to four digits: the method is good to a few per cent. */
  public static String moment(double value) {
    return auto(Double.isFinite(value) ? round(value, 4) : value);
  }

  /** Three decimals. A value above 1 is never shown as 1.000. */
  public static String utilisation(double value) {
    return plain(value > 1 ? Math.max(value, 1.001) : value, 3);
  }

  private static String bare(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
