package org.hogsag.fe.panels;

import java.util.Collections;
import java.util.List;

/**
 * A panel's mean compression against its shortening, as far as the solver got.
 *
 * @param strains over the yield strain, rising from 0
 * @param stresses over the yield stress
 */
public record PanelCurve(List<Double> strains, List<Double> stresses) {
  /** A run that fails later than this has shown all that a hull girder's peak usually needs. */
  private static final double ENOUGH_STRAIN = 1.5;

  /** A little above the 2 / sqrt(3) of steel that cannot spread at all. */
  private static final double GREATEST_STRESS = 1.2;

  /**
   * @throws IllegalArgumentException for what no panel can give
   */
  public PanelCurve {
    strains = List.copyOf(strains);
    stresses = List.copyOf(stresses);
    if (strains.size() != stresses.size()
        || strains.isEmpty()
        || strains.get(0) != 0
        || stresses.get(0) != 0) {
      throw new IllegalArgumentException("a curve starts at 0, and has a stress for each strain");
    }
    for (int i = 1; i < strains.size(); i++) {
      if (!(strains.get(i) > strains.get(i - 1)
          && strains.get(i) <= PanelDeck.lastStrain()
          && Math.abs(stresses.get(i)) <= GREATEST_STRESS)) {
        throw new IllegalArgumentException(
            "a stress of "
                + stresses.get(i)
                + " at a strain of "
                + strains.get(i)
                + " is impossible");
      }
    }
  }

  public double lastStrain() {
    return strains.get(strains.size() - 1);
  }

  public double peak() {
    return Collections.max(stresses);
  }

  /** Whether the curve may stand for the panel. */
  public boolean converged() {
    return lastStrain() == PanelDeck.lastStrain()
        || lastStrain() >= ENOUGH_STRAIN && stresses.get(stresses.size() - 1) < peak();
  }
}
