package org.hogsag.api;

/**
 * A force that the fore part of the model must exert on the aft part, for a host that checks its
 * results.
 *
 * @param quantity moment, shear, horizontal_moment or torque; a torque is right-handed about x
 * @param axisZM the height on the centreline about which moments are taken
 * @param value in kN or kNm
 * @param limit whether the force need only not pass the value
 */
public record CaseTarget(String quantity, double xM, double axisZM, double value, boolean limit) {}
