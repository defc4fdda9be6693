package org.hogsag.model;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stiffener's gross cross-section. For T and L the height is that of the clear web; for a bulb it
 * is the full height. Flat bars and bulbs have no flange.
 */
public record Profile(
    Shape shape,
    double heightMm,
    double webThicknessMm,
    double flangeBreadthMm,
    double flangeThicknessMm) {

  /** The shapes, with the prefix that names each in text. */
  public enum Shape {
    FLAT_BAR("FB"),
    TEE("T"),
    ANGLE("L"),
    BULB("HP");

    private final String prefix;

    Shape(String prefix) {
      this.prefix = prefix;
    }

    public boolean flanged() {
      return this == TEE || this == ANGLE;
    }
  }

  private static final String PAIR = "(\\d+(?:\\.\\d+)?)\\s*[X*\u00d7]\\s*(\\d+(?:\\.\\d+)?)";
  private static final Pattern TEXT =
      Pattern.compile("([A-Z]+)\\s*" + PAIR + "(?:\\s*\\+\\s*" + PAIR + ")?");

  /** Reads text such as {@code T 350x12+150x18}; throws IllegalArgumentException otherwise. */
  public static Profile parse(String text) {
    Matcher parts = TEXT.matcher(text.strip().toUpperCase(Locale.ROOT));
    if (parts.matches()) {
      boolean flanged = parts.group(4) != null;
      for (Shape shape : Shape.values()) {
        if (shape.prefix.equals(parts.group(1)) && shape.flanged() == flanged) {
          return new Profile(
              shape,
              Double.parseDouble(parts.group(2)),
              Double.parseDouble(parts.group(3)),
              flanged ? Double.parseDouble(parts.group(4)) : 0,
              flanged ? Double.parseDouble(parts.group(5)) : 0);
        }
      }
    }
    throw new IllegalArgumentException(
        "'"
            + text
            + "' is not a profile such as FB 200x19, T 350x12+150x18, L 300x11+90x16 or HP 300x11");
  }

  @Override
  public String toString() {
    String web = shape.prefix + " " + plain(heightMm) + "x" + plain(webThicknessMm);
    return shape.flanged()
        ? web + "+" + plain(flangeBreadthMm) + "x" + plain(flangeThicknessMm)
        : web;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
