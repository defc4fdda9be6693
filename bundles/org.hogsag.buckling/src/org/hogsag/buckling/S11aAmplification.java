package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.E;
import static org.hogsag.buckling.Elastic.square;

/** UR S11A Annex 2, 3 and 4.4. Lengths are in mm. */
final class S11aAmplification implements Amplification {
  private static final double ROOT_2 = Math.sqrt(2);

  /** P_z without its shear, at g = 1. */
  private final double normalMPa;

  private final double shearMPa;
  private final double shearThresholdMPa;
  private final double supportMPa;
  private final double eulerN;
  private final double bowMm;
  private final double sidedMm;
  private final double warpingMPa;

  S11aAmplification(
      StiffenedPanel panel, EffectiveSection section, Stresses stresses, double pressureKPa) {
    double span = panel.spanMm();
    double spacing = panel.spacingMm();
    double plate = panel.plateMm();
    double along =
        Math.max(0, stresses.xMPa()) * (1 + section.stiffenerAreaMm2() / (spacing * plate));
    // UR S11A has no transverse stress. The term is that of the early harmonised CSR.
    double across =
        2 * StiffenedPanel.transverseShare(stresses.psiY()) * Math.max(0, stresses.yMPa());
    normalMPa = plate / spacing * (along * square(Math.PI * spacing / span) + across);
    shearMPa = plate / spacing * ROOT_2 * Math.abs(stresses.shearMPa());
    boolean slim = span >= 2 * spacing;
    double shape = (slim ? 1.47 : 1.96) / square(span) + (slim ? 0.49 : 0.37) / square(spacing);
    shearThresholdMPa =
        plate / spacing * ROOT_2 * plate * Math.sqrt(panel.plateYieldMPa() * E * shape);
    double half = span / (2 * spacing);
    double cxa = slim ? square(half + 1 / half) : square(1 + square(half));
    // A bar below the least inertia fails for that, and gets no negative support here.
    double cp = 1 / (1 + 0.91 / cxa * Math.max(0, 1 / panel.inertiaRatio(section) - 1));
    eulerN = panel.eulerN(section);
    supportMPa = eulerN * square(Math.PI / span) * (1 + cp);
    boolean sniped = panel.ends() != Ends.CONTINUOUS;
    double sagMm =
        pressureKPa * spacing * square(square(span)) / (384_000 * E * section.inertiaMm4());
    bowMm = sniped ? 0 : span / 1000;
    sidedMm = sniped ? section.neutralAxisMm() + 5 * sagMm : sagMm;
    double share = 0.4 * panel.stiffener().yieldMPa() / panel.torsional().stressMPa();
    warpingMPa =
        share < 1
            ? panel.twistMPa(span / 1000, span) * share / (1 - share)
            : Double.POSITIVE_INFINITY;
  }

  @Override
  public double overallMultiplier() {
    return Math.min(
        supportMPa / normalMPa, (supportMPa + shearThresholdMPa) / (normalMPa + shearMPa));
  }

  @Override
  public double torsionalMultiplier() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double momentNmm(double g, int side) {
    double lateralMPa = g * normalMPa + Math.max(0, g * shearMPa - shearThresholdMPa);
    return eulerN * lateralMPa * (bowMm + side * sidedMm) / (supportMPa - lateralMPa);
  }

  /** It does not depend on the load. */
  @Override
  public double warpingMPa(double g) {
    return warpingMPa;
  }
}
