package org.hogsag.report;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as readers see them, the same in every locale. */
public final class Numbers {
  /** Stands for a value that does not exist. */
  public static final String NONE = "-";

  private Numbers() {}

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
  static double niceStep(double rough) {
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double lead = rough / decade;
    return decade * (lead > 5 ? 10 : lead > 2 ? 5 : lead > 1 ? 2 : 1);
  }

  /** Three decimals. A value above 1 is never shown as 1.000. */
  public static String utilisation(double value) {
    return plain(value > 1 ? Math.max(value, 1.001) : value, 3);
  }
}
