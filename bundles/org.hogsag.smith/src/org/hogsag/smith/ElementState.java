package org.hogsag.smith;

/**
 * An element at one point of the curve. Tension is positive.
 *
 * @param relativeStrain the strain divided by the element's yield strain
 * @param mode the curve that governs at this strain
 * @param collapsed whether it has yielded in tension, or passed its greatest stress in compression
 */
public record ElementState(
    double strain, double relativeStrain, double stressMPa, FailureMode mode, boolean collapsed) {}
