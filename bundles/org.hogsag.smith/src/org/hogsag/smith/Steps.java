package org.hogsag.smith;

/**
 * The curvatures of a run: even steps up to the rule's final curvature, and growing ones beyond it.
 *
 * @param count the number of even steps
 */
record Steps(double sizePerM, int count) {
  private static final double FINAL_OVER_YIELD = 3;
  private static final int TANKER_STEPS = 300;

  /**
   * Bounds for odd sections, whose deck is very near the neutral axis or of a very different steel.
   */
  private static final int FEWEST = 100;

  private static final double GROWTH = 1.02;

  /** 1.02^180 is 35, so a run without a peak ends at about a hundred times first yield. */
  private static final int GROWING_STEPS = 180;

  /** 1.02^61 is 3.3, so about ten times first yield. A later hump is no capacity. */
  private static final int RECOVERY_STEPS = 61;

  private static final double SAME_LEVEL_M = 1e-6;

  /**
   * @param skew lateral over main curvature while the section is elastic
   */
  static Steps of(SmithSection section, Bending bending, Fibres fibres, double skew) {
    boolean upright = bending.sin() == 0;
    double[] height = new double[fibres.count()];
    double top = 0;
    double bottom = 0;
    for (int i = 0; i < height.length; i++) {
      height[i] = -bending.direction().sign() * (fibres.u[i] + (upright ? 0 : skew * fibres.v[i]));
      top = Math.max(top, height[i]);
      bottom = Math.min(bottom, height[i]);
    }
    if (top < SAME_LEVEL_M && -bottom < SAME_LEVEL_M) {
      throw new IllegalArgumentException("The section has no depth in the direction of bending");
    }
    double deck =
        upright && section.deckZM().isPresent()
            ? section.deckZM().getAsDouble() - section.centroidZM()
            : top;
    double deckYield = yieldCurvature(fibres, height, deck > SAME_LEVEL_M ? deck : top);
    double keelYield = yieldCurvature(fibres, height, bottom);
    if (section.settings().stepping() == Stepping.THREE_HUNDRED_STEPS) {
      return new Steps(
          FINAL_OVER_YIELD * Math.max(deckYield, keelYield) / TANKER_STEPS, TANKER_STEPS);
    }
    double last = FINAL_OVER_YIELD * Math.min(deckYield, keelYield);
    double size = Math.min(0.01 * deckYield, last / FEWEST);
    return new Steps(size, (int) Math.ceil(last / size - 1e-9));
  }

  /** The curvature at which the weakest steel nearest this level would yield there. */
  private static double yieldCurvature(Fibres fibres, double[] height, double level) {
    double nearest = Double.POSITIVE_INFINITY;
    for (double each : height) {
      nearest = Math.min(nearest, Math.abs(each - level));
    }
    double strain = Double.POSITIVE_INFINITY;
    for (int i = 0; i < height.length; i++) {
      if (Math.abs(height[i] - level) <= nearest + SAME_LEVEL_M) {
        strain = Math.min(strain, fibres.table[i].curve().yieldStrain());
      }
    }
    return strain / Math.abs(level);
  }

  double curvature(int step) {
    return step <= count ? step * sizePerM : count * sizePerM * Math.pow(GROWTH, step - count);
  }

  /** The last step at which a curve that has fallen and is rising again may still peak. */
  int lastOfRecovery() {
    return count + RECOVERY_STEPS;
  }

  /** The step at which a run gives up looking for a peak. */
  int last() {
    return count + GROWING_STEPS;
  }
}
