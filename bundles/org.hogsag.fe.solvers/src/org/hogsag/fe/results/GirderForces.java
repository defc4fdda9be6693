package org.hogsag.fe.results;

/**
 * What the fore part of a model exerts on the aft part.
 *
 * @param verticalShearKN positive up
 * @param acrossPlatesKN the part of that shear force which plates carry across their thickness
 * @param verticalMomentKNm positive in hogging
 * @param horizontalMomentKNm positive with starboard in tension
 * @param torqueKNm right-handed about x
 */
public record GirderForces(
    double axialKN,
    double verticalShearKN,
    double acrossPlatesKN,
    double verticalMomentKNm,
    double horizontalMomentKNm,
    double torqueKNm) {}
