package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.cube;
import static org.hogsag.buckling.Elastic.referenceMPa;
import static org.hogsag.buckling.Elastic.square;

import org.hogsag.smith.Require;

/**
 * A simply supported part of a cylinder, UR S35 Sec 5 [2.2.6]. x runs along its axis.
 *
 * @param axialM d, the side along the axis
 * @param singleField one curved field between plane panels, as a bilge strake is
 */
public record CurvedPanel(
    double radiusM,
    double axialM,
    double arcM,
    double thicknessMm,
    double yieldMPa,
    boolean singleField) {
  private static final double FLATTEST = 2500;

  public CurvedPanel {
    Require.positive("The radius of a panel", radiusM);
    Require.positive("The length of a panel", axialM);
    Require.positive("The arc of a panel", arcM);
    Require.positive("The net thickness of a panel", thicknessMm);
    Require.positive("The yield stress of a panel", yieldMPa);
  }

  /** sigma_E, with the side along the axis. */
  public double referenceStressMPa() {
    return referenceMPa(thicknessMm, axialM);
  }

  /**
   * Tension counts as no stress.
   *
   * @param safety the factor S
   */
  public CurvedResult check(Stresses stresses, double safety) {
    Stresses compressive =
        new Stresses(
            Math.max(0, stresses.xMPa()),
            Math.max(0, stresses.yMPa()),
            stresses.shearMPa(),
            stresses.psiX(),
            stresses.psiY());
    PlateResult flat =
        PlatePanel.of(axialM, arcM, thicknessMm, yieldMPa).check(compressive, safety);
    Reduction axial = axial();
    Reduction tangential = tangential();
    Reduction shear = shear();
    double scale = safety / yieldMPa;
    double a = scale * compressive.xMPa() / axial.factor();
    double h = scale * compressive.yMPa() / tangential.factor();
    double t = scale * Math.abs(stresses.shearMPa()) * Math.sqrt(3) / shear.factor();
    double curved =
        radiusOverThickness() > FLATTEST
            ? Double.POSITIVE_INFINITY
            : 1
                / Roots.first(
                    g ->
                        Math.pow(g * a, 1.25)
                            - 0.5 * g * a * g * h
                            + Math.pow(g * h, 1.25)
                            + square(g * t)
                            - 1,
                    // The formula turns down again far beyond its first root, which lies below
                    // this.
                    1.2 / Math.max(t, Math.max(a, h)));
    return new CurvedResult(axial, tangential, shear, curved, flat);
  }

  private Reduction axial() {
    double root = Math.sqrt(radiusOverThickness());
    double length = axialM / radiusM;
    double k =
        length <= 0.5 * root
            ? 1 + 2.0 / 3 * curvature()
            : curvature() * Math.max(0.4, 0.267 * (3 - length / root));
    double lambda = lambda(k);
    double factor;
    if (singleField) {
      factor = 0.65 / square(lambda);
    } else if (lambda <= 1) {
      factor = 1.233 - 0.933 * lambda;
    } else {
      factor = lambda <= 1.5 ? 0.3 / cube(lambda) : 0.2 / square(lambda);
    }
    return new Reduction(k, lambda, Math.min(1, factor));
  }

  private Reduction tangential() {
    double length = axialM / radiusM;
    double k =
        length <= 1.63 * Math.sqrt(radiusOverThickness())
            ? Math.sqrt(curvature()) + 3 / Math.pow(curvature(), 0.175)
            : 0.3 * square(length) + 2.25 * square(radiusOverThickness() / length);
    double lambda = lambda(k);
    return new Reduction(
        k, lambda, singleField ? Math.min(1, 0.8 / square(lambda)) : curve(lambda));
  }

  private Reduction shear() {
    double root = Math.sqrt(radiusOverThickness());
    double k =
        Math.sqrt(3)
            * (axialM / radiusM <= 8.7 * root
                ? Math.sqrt(28.3 + 0.67 * Math.pow(curvature(), 1.5))
                : 0.28 * curvature() / root);
    return new Reduction(k, lambda(k), curve(lambda(k)));
  }

  private static double curve(double lambda) {
    return lambda <= 1.2 ? Math.min(1, 1.274 - 0.686 * lambda) : 0.65 / square(lambda);
  }

  /** d^2/(R t). */
  private double curvature() {
    return 1000 * square(axialM) / (radiusM * thicknessMm);
  }

  private double radiusOverThickness() {
    return 1000 * radiusM / thicknessMm;
  }

  private double lambda(double k) {
    return Math.sqrt(yieldMPa / (k * referenceStressMPa()));
  }
}
