package org.hogsag.rules.holds;

import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.OptionalDouble;

/**
 * What the mass curves need of one hold.
 *
 * @param volumeM3 V_H, without the hatch coaming
 * @param heightM h, from the inner bottom to the deck
 * @param homogeneousT M_H
 * @param alternateT M_HD; empty for a hold that is not an ore hold of a BC-A ship
 * @param blockT M_BLK; empty for a hold that takes no part in block loading
 */
public record HoldMasses(
    double volumeM3,
    double coamingVolumeM3,
    double heightM,
    double homogeneousT,
    OptionalDouble alternateT,
    OptionalDouble blockT) {
  /** M_Full: filled to the top of the coaming, at a density of 1.0 t/m3 or more. */
  public double fullT() {
    return (volumeM3 + coamingVolumeM3) * Math.max(homogeneousT / volumeM3, 1);
  }

  /** q: the buoyancy that a metre of draught gives the hold. */
  public double slopeTPerM() {
    return SEA_WATER_TM3 * volumeM3 / heightM;
  }
}
