package org.hogsag.idealisation.corrosion;

/**
 * A member's total corrosion addition t_c.
 *
 * @param reason "typed", or the spaces that gave it, such as "ballast / hold"
 */
public record Corrosion(double additionMm, String reason) {
  private static final String TYPED = "typed";

  static Corrosion typed(double additionMm) {
    return new Corrosion(additionMm, TYPED);
  }

  public boolean isTyped() {
    return TYPED.equals(reason);
  }
}
