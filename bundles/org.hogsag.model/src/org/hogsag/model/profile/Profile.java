package org.hogsag.model.profile;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;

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

  private static final String SIZE = "\\s*+(\\d{1,6}(?:[.,]\\d{1,20})?)\\s*+";

  /** The last two are the multiplication sign and the Cyrillic letter that looks like an x. */
  private static final String PAIR = SIZE + "[X*\u2715\u00d7\u0425]" + SIZE;

  private static final Pattern TEXT =
      Pattern.compile("([A-Z]{1,5})[.-]?" + PAIR + "(?:\\+" + PAIR + ")?(?:MM)?");
  private static final Map<String, String> OTHER_PREFIXES =
      Map.of("FLAT", "FB", "TEE", "T", "ANGLE", "L", "BULB", "HP");

  /**
   * Reads text such as {@code T 350x12+150x18}, {@code hp300*11} or {@code FB 200 x 12,5}; throws
   * IllegalArgumentException otherwise.
   */
  public static Profile parse(String text) {
    Matcher parts =
        TEXT.matcher(
            Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toUpperCase(Locale.ROOT));
    if (parts.matches()) {
      boolean flanged = parts.group(4) != null;
      String prefix = OTHER_PREFIXES.getOrDefault(parts.group(1), parts.group(1));
      for (Shape shape : Shape.values()) {
        if (shape.prefix.equals(prefix) && shape.flanged() == flanged) {
          return new Profile(
              shape,
              size(parts.group(2)),
              size(parts.group(3)),
              flanged ? size(parts.group(4)) : 0,
              flanged ? size(parts.group(5)) : 0);
        }
      }
    }
    throw new IllegalArgumentException(
        Labels.quoted(text)
            + " is not a profile such as FB 200x19, T 350x12+150x18, L 300x11+90x16 or HP 300x11");
  }

  private static double size(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }

  @Override
  public String toString() {
    String web = shape.prefix + " " + Numbers.exact(heightMm) + "x" + Numbers.exact(webThicknessMm);
    return shape.flanged()
        ? web + "+" + Numbers.exact(flangeBreadthMm) + "x" + Numbers.exact(flangeThicknessMm)
        : web;
  }
}
