package org.hogsag.analysis.solve;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The most utilised element of a member, and the case that makes it so.
 *
 * @param indicative the member's scantlings were all assumed, so it cannot fail the ship
 */
public record Peak(
    String member,
    String caseId,
    int elementId,
    Vector3D positionM,
    double stressMPa,
    double permissibleMPa,
    boolean indicative) {
  public boolean fails() {
    return !indicative && utilisation() > 1;
  }

  public double utilisation() {
    return stressMPa / permissibleMPa;
  }
}
