package org.hogsag.buckling;

/**
 * The limit state of a curved plate.
 *
 * @param curved the utilisation by the curved plate's formula; infinite if it is too flat for that
 * @param flat the same panel laid flat, which the curved one is at least as strong as
 */
public record CurvedResult(
    Reduction axial, Reduction tangential, Reduction shear, double curved, PlateResult flat) {
  public double utilisation() {
    return Math.min(curved, flat.utilisation());
  }
}
