package org.hogsag.loadcases.apply;

/**
 * What the hull girder carries at one station. Each shear force is the slope of its moment.
 *
 * @param momentKNm hogging is positive; about the neutral axis, with the lever of lengthwise forces
 * @param horizontalKNm positive with starboard in tension
 */
public record StationForces(
    double momentKNm, double shearKN, double horizontalKNm, double horizontalShearKN) {}
