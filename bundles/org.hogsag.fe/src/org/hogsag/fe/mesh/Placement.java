package org.hogsag.fe.mesh;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How a beam's section sits on its nodes.
 *
 * @param web unit vector along the web, from its foot to its flange; an angle's flange points along
 *     web x axis
 * @param offsetM from the nodes to the section's centroid
 */
public record Placement(Vector3D web, Vector3D offsetM) {

  /** A stiffener whose foot is on the surface of a plate that has its nodes at mid-thickness. */
  public static Placement onPlate(
      Vector3D web, double plateThicknessMm, BeamSection.Shaped section) {
    Vector3D unit = web.normalize();
    return new Placement(
        unit, unit.scalarMultiply((plateThicknessMm / 2 + section.centroidMm()) / 1000));
  }
}
