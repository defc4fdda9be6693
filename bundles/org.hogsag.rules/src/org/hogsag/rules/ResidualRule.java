package org.hogsag.rules;

/**
 * One damage of gamma_SD M_sw + gamma_WD M_wv &le; M_UD / (gamma_RD C_NA). A collision runs down
 * from the deck at side and inboard; a grounding runs up from the baseline, anywhere across the
 * bottom.
 */
public record ResidualRule(
    Accident accident,
    Figure height,
    Figure breadth,
    Figure stillWaterFactor,
    Figure waveFactor,
    Figure resistanceFactor,
    Figure neutralAxisFactor,
    String clause) {

  /** What damaged the hull. */
  public enum Accident {
    COLLISION,
    GROUNDING
  }
}
