package org.hogsag.rules.cargo;

/**
 * The upper surface of dry bulk cargo (CSR-BC Ch 4 Sec 6): flat in the middle and, for a heap,
 * falling outboard. Heights are above the inner bottom.
 *
 * @param centreHeightM h_C at the centreline
 * @param slope fall per metre outboard of the flat part
 * @param formula the formula that gave it
 */
public record CargoSurface(
    double centreHeightM, double flatHalfBreadthM, double slope, CargoFormula formula) {

  /** Enough for a millimetre: each pass shrinks the error by the stool's share of the hold. */
  private static final int STOOL_PASSES = 12;

  /** What to do when the cargo does not reach the top of the hoppers (h_1 below 0). */
  public enum SmallHeap {
    /** The same shape, cut by the hoppers: the answer of KC 851. */
    CUT_BY_HOPPER,
    /** The part-filled formula as it stands, which the attachment to KC 851 prefers. */
    PLAIN_FORMULA
  }

  /** h_C at y. */
  public double heightM(double yM) {
    return Math.max(0, centreHeightM - slope * Math.max(0, Math.abs(yM) - flatHalfBreadthM));
  }

  /**
   * The equivalent flat surface of a hold filled to the top of the coaming. Upper stools are
   * ignored (KC 1025).
   *
   * @param topsideFootHeightM h_HPU, from the inner bottom to the foot of the topside tank
   * @param upperAreaM2 S_0, the section of the hold between that level and the deck
   */
  public static CargoSurface full(
      HoldProfile hold, double topsideFootHeightM, double upperAreaM2, double coamingVolumeM3) {
    double heightM =
        topsideFootHeightM + (upperAreaM2 + coamingVolumeM3 / hold.lengthM()) / hold.breadthM();
    return new CargoSurface(heightM, hold.breadthM() / 2, 0, CargoFormula.CARGO_SURFACE_FULL);
  }

  /** A heap of the given volume, with as much of the stool deducted as the heap covers. */
  public static CargoSurface heap(
      HoldProfile hold, double volumeM3, double reposeDeg, LowerStool stool, SmallHeap small) {
    CargoSurface surface = heap(hold, volumeM3, reposeDeg, 0, small);
    for (int pass = 0; pass < STOOL_PASSES; pass++) {
      surface = heap(hold, volumeM3, reposeDeg, stool.volumeUnderM3(hold, surface), small);
    }
    return surface;
  }

  /**
   * A heap of the given volume, M / rho_C. Topside tanks are ignored (KC 406).
   *
   * @param stoolVolumeM3 V_TS
   */
  public static CargoSurface heap(
      HoldProfile hold, double volumeM3, double reposeDeg, double stoolVolumeM3, SmallHeap small) {
    double breadthM = hold.breadthM();
    double slope = Math.tan(Math.toRadians(reposeDeg / 2));
    double areaM2 = (volumeM3 + stoolVolumeM3) / hold.lengthM();
    double h1 =
        areaM2 / breadthM
            - hold.hopperHeightM() * (breadthM + hold.innerBottomBreadthM()) / (2 * breadthM)
            - 3.0 / 16 * breadthM * slope;
    if (h1 < 0 && small == SmallHeap.CUT_BY_HOPPER) {
      return smallHeap(hold, areaM2, slope);
    }
    double heightM = hold.hopperHeightM() + h1 + breadthM / 4 * slope;
    return new CargoSurface(heightM, breadthM / 4, slope, CargoFormula.CARGO_SURFACE_HEAP);
  }

  private static CargoSurface smallHeap(HoldProfile hold, double areaM2, double slope) {
    double flatM = hold.breadthM() / 2;
    double bottomM = hold.innerBottomBreadthM();
    if (hold.hasHoppers()) {
      double rise = hold.hopperRise();
      double footM =
          Math.sqrt(
              (2 * areaM2 + rise * bottomM * bottomM + flatM * flatM * slope / 2)
                  / (rise + slope / 2));
      if (footM >= Math.max(bottomM, flatM)) {
        double heightM = rise * (footM - bottomM) + (footM - flatM) / 2 * slope;
        return new CargoSurface(heightM, flatM / 2, slope, CargoFormula.CARGO_SURFACE_SMALL_HEAP);
      }
      if (bottomM < flatM) {
        // The hoppers cut the flat top, so the cargo is a trapezoid between them.
        double heightM = rise * (Math.sqrt(bottomM * bottomM + 2 * areaM2 / rise) - bottomM);
        return new CargoSurface(heightM, flatM / 2, slope, CargoFormula.CARGO_SURFACE_TINY_HEAP);
      }
    }
    // The heap stands clear of the hoppers: area = h flat + h^2 / slope.
    double heightM = slope / 2 * (Math.sqrt(flatM * flatM + 4 * areaM2 / slope) - flatM);
    return new CargoSurface(heightM, flatM / 2, slope, CargoFormula.CARGO_SURFACE_TINY_HEAP);
  }
}
