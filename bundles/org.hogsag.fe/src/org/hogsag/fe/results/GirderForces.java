package org.hogsag.fe.results;

/**
 * What the fore part of a model exerts on the aft part.
 *
 * @param verticalShearKN positive up
 * @param verticalMomentKNm positive in hogging
 * @param horizontalMomentKNm positive with starboard in tension
 */
public record GirderForces(
    double axialKN, double verticalShearKN, double verticalMomentKNm, double horizontalMomentKNm) {}
