package org.hogsag.model.profile;

import org.hogsag.core.units.Numbers;
import org.hogsag.model.notation.ProfileText;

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

  /**
   * Reads text such as {@code T 350x12+150x18}, {@code hp300*11}, {@code 200x12,5 F.B.} or {@code
   * 300x90x11/16 IA}; throws IllegalArgumentException otherwise.
   */
  public static Profile parse(String text) {
    return ProfileText.read(text).profile();
  }

  @Override
  public String toString() {
    String web = shape.prefix + " " + Numbers.exact(heightMm) + "x" + Numbers.exact(webThicknessMm);
    return shape.flanged()
        ? web + "+" + Numbers.exact(flangeBreadthMm) + "x" + Numbers.exact(flangeThicknessMm)
        : web;
  }
}
