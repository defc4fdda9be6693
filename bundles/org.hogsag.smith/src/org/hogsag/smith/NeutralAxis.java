package org.hogsag.smith;

/**
 * The line of zero strain.
 *
 * @param yM with {@code zM}, the point of the line nearest the elastic centroid
 * @param angleDeg from the horizontal, -90 to 90, positive when the line rises to port
 */
public record NeutralAxis(double yM, double zM, double angleDeg) {
  /** The height of the line at this y. */
  public double zAtM(double atYM) {
    return zM + (atYM - yM) * Math.tan(Math.toRadians(angleDeg));
  }
}
