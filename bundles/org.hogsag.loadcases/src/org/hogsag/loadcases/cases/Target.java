package org.hogsag.loadcases.cases;

/**
 * The hull girder loads that a case must reach at one station. The horizontal shear is always 0.
 *
 * @param stillWaterKNm the still water's part of the vertical moment, after its factors
 * @param waveKNm the wave's part, after its factors
 * @param referenceKNm the hogging wave moment: the scale of an error where the target is near 0
 */
public record Target(
    Station station,
    double xM,
    double stillWaterKNm,
    double waveKNm,
    double shearKN,
    double horizontalKNm,
    double referenceKNm) {

  /** A place in the middle hold. */
  public enum Station {
    AFT_BULKHEAD(1),
    CENTRE(0),
    FORE_BULKHEAD(-1);

    private final int inward;

    Station(int inward) {
      this.inward = inward;
    }

    /** The sign of a step in x into the hold. */
    public int inward() {
      return inward;
    }
  }

  /** Hogging is positive. */
  public double momentKNm() {
    return stillWaterKNm + waveKNm;
  }
}
