package org.hogsag.importers.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.model.Labels;

/**
 * Reads numbers as people type them. "2,5" and "1.234,5" speak for themselves; "1,234" is read by
 * the decimal mark that the table's other numbers show, and is refused when they show none or both.
 * What cannot be read is an IllegalArgumentException.
 */
final class Numbers {
  private static final int LONGEST = 60;
  private static final Pattern PARTS =
      Pattern.compile("([+-]?) ?([\\d.,' ]*[\\d.,])([eE][+-]?\\d{1,3})? ?(\\p{L}.*)?");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = digits("[,' ]", "\\.");
  private static final Pattern WITH_COMMA = digits("[.' ]", ",");

  private final boolean pointByDefault;
  private boolean pointSeen;
  private boolean commaSeen;

  /** Where commas separate the cells, a point can only be the decimal mark. */
  Numbers(boolean pointByDefault) {
    this.pointByDefault = pointByDefault;
  }

  private static Pattern digits(String grouping, String mark) {
    return Pattern.compile(
        "(?:\\d+|[1-9]\\d{0,2}(?:" + grouping + "\\d{3})+)(?:" + mark + "\\d*)?|" + mark + "\\d+");
  }

  /** Notes the decimal mark that a typed number proves, if any. */
  void observe(String typed) {
    Matcher parts = PARTS.matcher(normalised(typed));
    if (typed.length() <= LONGEST && parts.matches()) {
      boolean point = WITH_POINT.matcher(parts.group(2)).matches();
      boolean comma = WITH_COMMA.matcher(parts.group(2)).matches();
      pointSeen |= point && !comma;
      commaSeen |= comma && !point;
    }
  }

  /** Whether a comma between digits could be something other than the decimal mark. */
  boolean commaInDoubt() {
    return pointSeen || pointByDefault && !commaSeen;
  }

  /** Reads a number, times {@code factor} unless the cell has a unit of its own. */
  double parse(String typed, Unit unit, BigDecimal factor) {
    Matcher parts = PARTS.matcher(normalised(typed));
    if (typed.length() > LONGEST || !parts.matches()) {
      throw notANumber(typed);
    }
    String exponent = parts.group(3);
    String digits = plainDigits(parts.group(2), exponent != null, typed);
    String ownUnit = parts.group(4);
    BigDecimal scale =
        ownUnit == null ? factor : unit.factorFrom(ownUnit).orElseThrow(() -> notANumber(typed));
    return scaled(parts.group(1) + digits + (exponent == null ? "" : exponent), scale);
  }

  /** Reads a number that has a decimal point and nothing else. */
  static double scaled(String plain, BigDecimal factor) {
    double value;
    try {
      value = new BigDecimal(plain).multiply(factor).doubleValue();
    } catch (NumberFormatException e) {
      throw notANumber(plain);
    }
    if (!Double.isFinite(value)) {
      throw notANumber(plain);
    }
    return value;
  }

  private String plainDigits(String digits, boolean scientific, String typed) {
    boolean point = WITH_POINT.matcher(digits).matches();
    if (EITHER.matcher(digits).matches()) {
      boolean hasPoint = digits.contains(".");
      if (scientific) {
        point = hasPoint;
      } else if (pointSeen != commaSeen) {
        point = pointSeen;
      } else if (pointByDefault && hasPoint && !commaSeen) {
        point = true;
      } else {
        throw new IllegalArgumentException(
            "%s could be %s or %s, and the table's other numbers do not settle it; write %s0 for the first, or %s"
                .formatted(
                    Labels.quoted(typed),
                    digits.replace(',', '.'),
                    digits.replaceAll("[.,]", ""),
                    digits,
                    digits.replaceAll("[.,]", "")));
      }
    } else if (!point && !WITH_COMMA.matcher(digits).matches()) {
      throw notANumber(typed);
    }
    return point
        ? digits.replaceAll("[,' ]", "")
        : digits.replaceAll("[.' ]", "").replace(',', '.');
  }

  private static String normalised(String typed) {
    // Superscripts must not turn into digits, so only full-width forms are folded.
    StringBuilder text = new StringBuilder(typed.length());
    for (char c : typed.toCharArray()) {
      if (c == '\u2212' || c == '\u2013') {
        text.append('-');
      } else if (c == '\u2019') {
        text.append('\'');
      } else if (c >= '\uff01' && c <= '\uff5e') {
        text.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  private static IllegalArgumentException notANumber(String typed) {
    return new IllegalArgumentException(Labels.quoted(typed) + " is not a number");
  }
}
