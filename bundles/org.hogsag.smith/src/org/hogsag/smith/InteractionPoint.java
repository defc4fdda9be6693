package org.hogsag.smith;

/**
 * The ultimate moment in one direction.
 *
 * @param angleDeg 0 is hogging, 90 starboard in tension, 180 sagging, 270 port in tension
 * @param status without a capacity, the moments are only the highest reached
 */
public record InteractionPoint(
    double angleDeg, double verticalMomentKNm, double horizontalMomentKNm, SolverStatus status) {}
