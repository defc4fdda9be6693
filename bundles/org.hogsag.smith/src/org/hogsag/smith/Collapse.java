package org.hogsag.smith;

/**
 * The moment at which an element yields in tension or reaches its greatest stress in compression.
 *
 * @param element its index in the section's list
 * @param point the index of the first curve point at which it has collapsed
 * @param curvaturePerM interpolated within that step, as is {@code momentKNm}
 * @param stressMPa its stress then; tension is positive
 * @param beforePeak whether it collapses at or before the ultimate moment
 */
public record Collapse(
    int element,
    int point,
    double curvaturePerM,
    double momentKNm,
    double stressMPa,
    FailureMode mode,
    boolean beforePeak) {}
