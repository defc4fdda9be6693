package org.hogsag.loadcases.spaces;

import org.hogsag.rules.cargo.CargoSurface;
import org.hogsag.rules.cargo.HoldProfile;

/**
 * One hold's length of the ship, from bulkhead to bulkhead.
 *
 * @param volumeM3 V_H, without the coaming
 * @param sectionVolumeM3 what the section gives for V_H, less the lower stool
 * @param fullSurface of the hold filled to the top of the coaming
 */
public record Bay(
    String name,
    double aftXM,
    double foreXM,
    HoldProfile profile,
    double volumeM3,
    double sectionVolumeM3,
    double coamingVolumeM3,
    double coamingTopM,
    CargoSurface fullSurface) {

  /** The share by which V_H may differ from the section's volume: more than upper stools take. */
  public static final double VOLUME_TOLERANCE = 0.03;

  public double lengthM() {
    return foreXM - aftXM;
  }

  public double centreXM() {
    return (aftXM + foreXM) / 2;
  }

  /** V_Full. */
  public double fullVolumeM3() {
    return volumeM3 + coamingVolumeM3;
  }
}
