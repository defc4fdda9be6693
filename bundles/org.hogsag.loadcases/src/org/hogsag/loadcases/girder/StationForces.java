package org.hogsag.loadcases.girder;

/**
 * What the hull girder carries at one station. Each shear force is the slope of its moment.
 *
 * @param momentKNm hogging is positive; about the neutral axis, with the lever of lengthwise forces
 * @param horizontalKNm positive with starboard in tension
 * @param torqueKNm that the fore part exerts on the aft part, right-handed about the neutral axis;
 *     true only of a model whose aft end is free to twist
 */
public record StationForces(
    double momentKNm,
    double shearKN,
    double horizontalKNm,
    double horizontalShearKN,
    double torqueKNm) {
  /** About an axis on the centreline that lies so far above the neutral axis. */
  public double torqueAboutKNm(double aboveM) {
    return torqueKNm - aboveM * horizontalShearKN;
  }
}
