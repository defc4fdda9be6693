package org.hogsag.buckling;

import org.hogsag.smith.Require;

/**
 * Membrane stresses, with compression positive. x runs along the stiffeners or the cylinder's axis.
 *
 * @param xMPa the greatest along its edge
 * @param psiX the least stress along that edge over the greatest; 1 if it is uniform
 */
public record Stresses(double xMPa, double yMPa, double shearMPa, double psiX, double psiY) {
  public Stresses {
    Require.finite("The stress along x", xMPa);
    Require.finite("The stress along y", yMPa);
    Require.finite("The shear stress", shearMPa);
    Require.finite("An edge stress ratio", psiX + psiY);
    if (psiX > 1 || psiY > 1) {
      throw new IllegalArgumentException(
          "An edge stress ratio must be at most 1, but is " + Math.max(psiX, psiY));
    }
  }

  /** Uniform along each edge. */
  public static Stresses of(double xMPa, double yMPa, double shearMPa) {
    return new Stresses(xMPa, yMPa, shearMPa, 1, 1);
  }

  /** A stress along x that varies between these two across the panel. */
  public static Stresses ofEdges(double oneMPa, double otherMPa, double shearMPa) {
    double greatest = Math.max(oneMPa, otherMPa);
    // A compression that is lost in round-off would give an unbounded ratio.
    double psi = greatest > 1e-9 ? Math.min(oneMPa, otherMPa) / greatest : 1;
    return new Stresses(greatest, 0, shearMPa, psi, 1);
  }
}
