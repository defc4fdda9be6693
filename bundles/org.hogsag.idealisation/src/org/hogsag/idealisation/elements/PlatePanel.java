package org.hogsag.idealisation.elements;

/**
 * The whole panel of which an element without a stiffener is a strip.
 *
 * @param breadthM along the girth
 * @param lengthM between frames
 * @param freeEdge whether one long side has no support
 */
public record PlatePanel(
    double breadthM, double lengthM, double thicknessMm, double yieldMPa, boolean freeEdge) {}
