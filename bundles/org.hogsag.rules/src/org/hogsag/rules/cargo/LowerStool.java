package org.hogsag.rules.cargo;

/** A lower stool of trapezoidal section. A hold contains two halves, which make one stool. */
public record LowerStool(double heightM, double baseWidthM, double topWidthM) {
  public static final LowerStool NONE = new LowerStool(0, 0, 0);

  private static final int STRIPS = 200;

  /** V_TS: the part of the stool between the hoppers and under the cargo surface (KC 851). */
  public double volumeUnderM3(HoldProfile hold, CargoSurface surface) {
    double stripM = hold.breadthM() / 2 / STRIPS;
    double volumeM3 = 0;
    for (int strip = 0; strip < STRIPS; strip++) {
      double yM = (strip + 0.5) * stripM;
      double areaM2 = areaBelowM2(surface.heightM(yM)) - areaBelowM2(hold.floorHeightM(yM));
      volumeM3 += 2 * stripM * Math.max(0, areaM2);
    }
    return volumeM3;
  }

  private double areaBelowM2(double levelM) {
    double cutM = Math.min(levelM, heightM);
    return cutM <= 0 ? 0 : cutM * (baseWidthM + (topWidthM - baseWidthM) * cutM / heightM / 2);
  }
}
