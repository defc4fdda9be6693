package org.hogsag.rules;

/** The factor k, by which stronger steel earns a higher permissible stress. */
public final class MaterialFactor {
  public static final double MILD_STEEL_MPA = 235;
  public static final double STRONGEST_MPA = 390;
  public static final double YP47_MPA = 460;

  private static final Distribution TABLE =
      new Distribution(
          new double[] {MILD_STEEL_MPA, 315, 355, STRONGEST_MPA},
          new double[] {1, 0.78, 0.72, 0.68});

  private MaterialFactor() {}

  /** Beyond the rule's table, stronger steel earns nothing more and weaker steel pays in full. */
  public static double of(double yieldMpa) {
    return yieldMpa < MILD_STEEL_MPA ? MILD_STEEL_MPA / yieldMpa : TABLE.at(yieldMpa);
  }

  /** The same for a container ship's upper hull, where UR S33 1.4.1 gives YP47 steel 0.62. */
  public static double withYp47(double yieldMpa) {
    return yieldMpa >= YP47_MPA ? 0.62 : of(yieldMpa);
  }
}
