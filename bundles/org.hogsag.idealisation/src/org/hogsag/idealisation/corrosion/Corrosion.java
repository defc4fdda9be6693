package org.hogsag.idealisation.corrosion;

/**
 * A member's total corrosion addition t_c.
 *
 * @param reason "typed", or the spaces that gave it, such as "ballast / hold"
 */
public record Corrosion(double additionMm, String reason) {

  static Corrosion typed(double additionMm) {
    return new Corrosion(additionMm, "typed");
  }
}
