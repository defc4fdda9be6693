package org.hogsag.buckling;

/**
 * The four limit states of a plane plate, UR S35 Sec 5 [2.2.1]. One that does not apply is 0.
 *
 * @param x the strength under the stress along the panel's length
 * @param combined the utilisation under all three stresses
 * @param xAndShear that without the stress along y
 */
public record PlateResult(
    Reduction x,
    Reduction y,
    Reduction shear,
    double combined,
    double xAndShear,
    double yAndShear,
    double shearAlone) {
  public double utilisation() {
    return Math.max(Math.max(combined, shearAlone), Math.max(xAndShear, yAndShear));
  }
}
