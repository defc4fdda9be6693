package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.square;

import org.hogsag.smith.Stiffener;

/**
 * A stiffener with the plating that works with it, UR S35 Sec 5 [2.3.2].
 *
 * @param bucklingBreadthMm b_eff1, what buckling leaves of the plating
 * @param breadthMm b_eff, after shear lag too
 * @param stiffenerAreaMm2 A_s, with a flat bar's reduced thickness
 * @param neutralAxisMm w_na, from the middle of the plating
 * @param plateModulusMm3 at the outer face of the plating
 */
public record EffectiveSection(
    double bucklingBreadthMm,
    double breadthMm,
    double stiffenerAreaMm2,
    double neutralAxisMm,
    double inertiaMm4,
    double topModulusMm3,
    double plateModulusMm3) {
  /** The rule's reduction would leave a tall flat bar on slender plating less than no web. */
  private static final double LEAST_WEB_SHARE = 0.01;

  static EffectiveSection of(
      Stiffener bar,
      double plateMm,
      double spacingMm,
      double bucklingBreadthMm,
      double effectiveSpanMm) {
    double ratio = effectiveSpanMm / spacingMm;
    double chi = ratio >= 1 ? Math.min(1, 1.12 / (1 + 1.75 / Math.pow(ratio, 1.6))) : 0.407 * ratio;
    double breadth = Math.min(bucklingBreadthMm, chi * spacingMm);
    double height = bar.webHeightMm();
    double web = bar.webAreaMm2();
    if (bar.shape() == Stiffener.Shape.FLAT) {
      double loss =
          2.0 / 3 * square(Math.PI * height / spacingMm) * (1 - bucklingBreadthMm / spacingMm);
      web *= Math.max(LEAST_WEB_SHARE, 1 - loss);
    }
    double plate = breadth * plateMm;
    double flange = bar.flangeAreaMm2();
    double webArm = (plateMm + height) / 2;
    double flangeArm = plateMm / 2 + height + bar.flangeThicknessMm() / 2;
    double area = plate + web + flange;
    double axis = (web * webArm + flange * flangeArm) / area;
    double inertia =
        plate * square(plateMm) / 12
            + web * (square(height) / 12 + square(webArm))
            + flange * (square(bar.flangeThicknessMm()) / 12 + square(flangeArm))
            - area * square(axis);
    return new EffectiveSection(
        bucklingBreadthMm,
        breadth,
        web + flange,
        axis,
        inertia,
        inertia / (plateMm / 2 + bar.heightMm() - axis),
        inertia / (axis + plateMm / 2));
  }
}
