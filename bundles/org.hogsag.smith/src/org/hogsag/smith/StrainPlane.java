package org.hogsag.smith;

/**
 * The strain over a section that stays plane. Tension is positive.
 *
 * @param atOrigin strain on the centreline at the baseline
 * @param verticalPerM curvature, positive in hogging
 * @param horizontalPerM curvature, positive with starboard in tension
 */
public record StrainPlane(double atOrigin, double verticalPerM, double horizontalPerM) {
  public double strainAt(double yM, double zM) {
    return atOrigin + verticalPerM * zM - horizontalPerM * yM;
  }
}
