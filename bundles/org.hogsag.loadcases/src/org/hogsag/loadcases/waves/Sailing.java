package org.hogsag.loadcases.waves;

/**
 * How the ship floats in one loading condition.
 *
 * @param draughtM T_LC, on an even keel; 0 out of the water
 */
public record Sailing(double draughtM, double metacentricHeightM, double rollRadiusM) {}
