package org.hogsag.statics;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.statics.elements.Element;

/** The answer to one case. Stresses are xx, yy, zz, xy, xz and yz in ship axes, N/mm2. */
public final class Deformation {
  private final Gauges gauges;
  private final double[] motions;
  private final double residual;

  Deformation(Gauges gauges, double[] motions, double residual) {
    this.gauges = gauges;
    this.motions = motions;
    this.residual = residual;
  }

  public Vector3D displacementM(int node) {
    return new Vector3D(motions[DOFS * node], motions[DOFS * node + 1], motions[DOFS * node + 2]);
  }

  /** A shell's membrane stress at its centre, or a line's axial stress. */
  public double[] centreStressMPa(int element) {
    return gauges.read(element, Element.CENTRE, motions);
  }

  /**
   * With the mean shear across the thickness or the section, for integrating forces.
   *
   * @param point 0 to 3 in a quadrilateral: (-,-), (+,-), (-,+), (+,+); otherwise 0
   */
  public double[] pointStressMPa(int element, int point) {
    return gauges.read(element, point, motions);
  }

  /**
   * What a shell's drilling stiffness adds to one of the shear stresses in its plane, and takes
   * from the other. On a cut with the normal m it is the traction m x n, where n is the shell's
   * normal.
   */
  public double skewMPa(int element, int point) {
    return gauges.skew(element, point, motions);
  }

  /** The forces out of balance, as a share of the loads. */
  public double residual() {
    return residual;
  }
}
