package org.hogsag.fe.collapse;

import org.hogsag.fe.deck.DeckText;

/**
 * Residual stress along a plate panel that is welded on both edges: tensile yield in a band at each
 * edge, and even compression between them. The bands are as wide as balances it.
 */
public final class WeldStress {
  /** Of a reduced quadratic brick, and of a linear one. */
  private static final int POINTS = 8;

  private WeldStress() {}

  /**
   * The strain that would free an element of its residual stress, in each half of its width.
   *
   * @param first in the half at its first node
   */
  public record Strains(double first, double second) {
    /**
     * @param compression the panel's, as a share of its yield stress
     * @param from the element's first side, in breadths of the panel, whose welds are at 0 and 1
     */
    public static Strains of(double compression, double from, double to, double yieldStrain) {
      double middle = (from + to) / 2;
      return new Strains(
          -yieldStrain * tension(compression, from, middle),
          -yieldStrain * tension(compression, middle, to));
    }

    /** The rows of {@link #heading}. The element's first axis is x, and its second lies across. */
    public void write(DeckText out, int elementId) {
      for (int point = 0; point < POINTS; point++) {
        out.integer(elementId).text(",").integer(point + 1).text(",");
        out.reals(point % 4 < 2 ? first : second, 0, 0, 0, 0, 0).end();
      }
    }
  }

  /** CalculiX takes this strain off the total, so the stress follows from equilibrium. */
  public static void heading(DeckText out) {
    out.comment("Residual stress from welding").line("*INITIAL CONDITIONS, TYPE=PLASTIC STRAIN");
  }

  /** The mean stress between two places, as a share of yield, so that any mesh is balanced. */
  private static double tension(double compression, double from, double to) {
    double band = compression / (1 + compression) / 2;
    double inBands = 0;
    for (int weld = 0; weld <= 1; weld++) {
      inBands += Math.max(0, Math.min(to, weld + band) - Math.max(from, weld - band));
    }
    return inBands / (to - from) * (1 + compression) - compression;
  }
}
