package org.hogsag.api;

/** A point, a direction, a force or a right-handed moment, in ship axes. */
public record Vector(double x, double y, double z) {}
