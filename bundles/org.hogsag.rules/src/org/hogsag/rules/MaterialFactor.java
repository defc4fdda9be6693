package org.hogsag.rules;

/** The factor k, by which stronger steel earns a higher permissible stress. */
public final class MaterialFactor {
  public static final double MILD_STEEL_MPA = 235;
  public static final double STRONGEST_MPA = 390;

  private static final Distribution TABLE =
      new Distribution(
          new double[] {MILD_STEEL_MPA, 315, 355, STRONGEST_MPA},
          new double[] {1, 0.78, 0.72, 0.68});

  private MaterialFactor() {}

  /** Beyond the rule's table, stronger steel earns nothing more and weaker steel pays in full. */
  public static double of(double yieldMpa) {
    return yieldMpa < MILD_STEEL_MPA ? MILD_STEEL_MPA / yieldMpa : TABLE.at(yieldMpa);
  }
}
