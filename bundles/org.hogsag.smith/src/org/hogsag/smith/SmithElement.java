package org.hogsag.smith;

/**
 * One element of the section: a force-carrying area at a point. Results refer to it by its index in
 * the list given to {@link SmithSection}.
 *
 * @param yM centroid, to port
 * @param zM centroid, up from the baseline
 * @param areaM2 the net area that carries force, so without openings and sniped stiffeners; may be
 *     zero
 */
public record SmithElement(double yM, double zM, double areaM2, CurveInput input) {
  public SmithElement {
    Require.finite("The y of an element", yM);
    Require.finite("The z of an element", zM);
    if (areaM2 != 0) {
      Require.positive("The area of an element", areaM2);
    }
  }
}
