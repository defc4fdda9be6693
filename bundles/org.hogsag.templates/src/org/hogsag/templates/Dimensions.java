package org.hogsag.templates;

/** The main dimensions from which a template is drawn: rule length, and scantling draught. */
public record Dimensions(
    double lengthM, double breadthM, double depthM, double draughtM, double blockCoefficient) {}
