package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.E;
import static org.hogsag.buckling.Elastic.cube;
import static org.hogsag.buckling.Elastic.square;

import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;

/** The buckling stresses of UR S11.5, for scantlings after its own deduction. */
public final class S11Buckling {
  /** The greatest outstand of a flange over its as-built thickness. */
  public static final double FLANGE_SLENDERNESS = 15;

  /** c for the transverse framing that gives the least restraint: flat bars. */
  public static final double FLAT_BAR_FRAMES = 1.05;

  /** c for plating between floors or deep girders. */
  public static final double FLOORS = 1.3;

  private S11Buckling() {}

  /**
   * A plate in compression along its length, which may be the shorter side.
   *
   * @param psi the edge stress ratio; the rule ends at 0, which is on the safe side of a lower one
   * @param framing c, which counts if the plate is transversely framed
   */
  public static Critical plate(Plating plating, double lengthM, double psi, double framing) {
    double breadthM = plating.breadthM();
    double m =
        (lengthM >= breadthM ? 8.4 : framing * square(1 + square(lengthM / breadthM)) * 2.1)
            / (Math.max(0, psi) + 1.1);
    return Critical.of(m * plateMPa(plating, lengthM), plating.yieldMPa());
  }

  public static Critical shear(Plating plating, double lengthM) {
    double aspect = Math.min(lengthM, plating.breadthM()) / Math.max(lengthM, plating.breadthM());
    return Critical.of(
        (5.34 + 4 * square(aspect)) * plateMPa(plating, lengthM),
        plating.yieldMPa() / Math.sqrt(3));
  }

  /** With plating of the whole spacing. */
  public static Critical column(Plating plating, Stiffener bar, double spanM) {
    double spacingMm = 1000 * plating.breadthM();
    double inertiaMm4 =
        EffectiveSection.of(
                bar, plating.thicknessMm(), spacingMm, spacingMm, Double.POSITIVE_INFINITY)
            .inertiaMm4();
    return Critical.of(
        0.001
            * E
            * (inertiaMm4 / 1e4)
            / ((plating.areaMm2() + bar.areaMm2()) / 100 * square(spanM)),
        Math.min(plating.yieldMPa(), bar.yieldMPa()));
  }

  public static Critical web(Stiffener bar) {
    return Critical.of(3.8 * E * square(bar.webThicknessMm() / bar.webHeightMm()), bar.yieldMPa());
  }

  /**
   * @param workingMPa the compression, which weakens the plating's hold on the stiffener
   */
  public static Critical torsional(
      Plating plating, Stiffener bar, double spanM, double workingMPa) {
    double h = bar.webHeightMm();
    double tw = bar.webThicknessMm();
    double b = bar.flangeBreadthMm();
    double tf = bar.flangeThicknessMm();
    boolean flat = bar.shape() == Stiffener.Shape.FLAT;
    double saintVenantCm4 =
        (h * cube(tw) + (flat ? 0 : b * cube(tf) * Math.max(0, 1 - 0.63 * tf / b))) / 3e4;
    double polarCm4 = (cube(h) * tw / 3 + square(h) * b * tf) / 1e4;
    double warpingCm6 =
        switch (bar.shape()) {
          case FLAT -> cube(h * tw) / 36e6;
          case TEE -> tf * cube(b) * square(h) / 12e6;
          case ANGLE, BULB ->
              cube(b)
                  * square(h)
                  * (tf * (b * b + 2 * b * h + 4 * h * h) + 3 * tw * b * h)
                  / (12e6 * square(b + h));
        };
    double plateMPa = plate(plating, spanM, 1, FLAT_BAR_FRAMES).elasticMPa();
    double kp = Math.max(flat ? 0 : 0.1, 1 - workingMPa / plateMPa);
    double hold = kp * cube(plating.thicknessMm()) / plating.breadthM();
    double spring = 1e-3 * E * hold / (3 * (1 + 1.33 * hold * h / (1000 * cube(tw))));
    double k = 1e6 * spring * Math.pow(spanM / Math.PI, 4) / (E * warpingCm6);
    // The least whole number with k <= n^2 (n + 1)^2.
    double n = Math.max(1, Math.ceil(Math.sqrt(0.25 + Math.sqrt(k)) - 0.5));
    return Critical.of(
        E
            / polarCm4
            * (square(Math.PI / spanM) * warpingCm6 * (n * n + k / (n * n)) / 1e4
                + 0.385 * saintVenantCm4),
        bar.yieldMPa());
  }

  private static double plateMPa(Plating plating, double lengthM) {
    return 0.9 * E * square(plating.thicknessMm() / (1000 * Math.min(lengthM, plating.breadthM())));
  }
}
