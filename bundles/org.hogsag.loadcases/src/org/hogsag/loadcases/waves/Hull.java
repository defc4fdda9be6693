package org.hogsag.loadcases.waves;

/**
 * The particulars that motions and sea pressures depend on.
 *
 * @param waveCoefficient C
 * @param freeboardLengthM L_LL; its fore end is taken to be that of L
 * @param reducedFreeboard type B-60 or B-100
 */
public record Hull(
    double lengthM,
    double breadthM,
    double depthM,
    double scantlingDraughtM,
    double blockCoefficient,
    double speedKnots,
    boolean bilgeKeel,
    double waveCoefficient,
    double freeboardLengthM,
    boolean reducedFreeboard) {}
