package org.hogsag.analysis.solve;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The most utilised element of a member, and the case that makes it so. */
public record Peak(
    String member,
    String caseId,
    int elementId,
    Vector3D positionM,
    double stressMPa,
    double permissibleMPa) {
  public double utilisation() {
    return stressMPa / permissibleMPa;
  }
}
