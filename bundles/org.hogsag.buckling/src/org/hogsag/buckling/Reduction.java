package org.hogsag.buckling;

/**
 * A plate's strength under one stress alone.
 *
 * @param bucklingFactor K; that for shear includes the rule's factor of sqrt(3)
 * @param slenderness lambda
 * @param factor C, the ultimate stress over the yield stress; 1 for a stress that is no compression
 */
public record Reduction(double bucklingFactor, double slenderness, double factor) {}
