package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.E;
import static org.hogsag.buckling.Elastic.POISSON;
import static org.hogsag.buckling.Elastic.cube;
import static org.hogsag.buckling.Elastic.square;

import org.hogsag.smith.TorsionalBuckling;

/** UR S35 Sec 5 [2.1] and [2.3.4]. Lengths are in mm. */
final class S35Amplification implements Amplification {
  private final double overall;
  private final double torsional;
  private final double imperfectionNmm;
  private final double eccentricNmm;
  private final double twistMPa;

  S35Amplification(
      StiffenedPanel panel, EffectiveSection section, Stresses stresses, double axialMPa) {
    double span = panel.spanMm();
    double plateArea = panel.spacingMm() * panel.plateMm();
    double area = plateArea + section.stiffenerAreaMm2();
    double sy = Math.max(0, stresses.yMPa());
    double tau = Math.abs(stresses.shearMPa());
    double meanY = StiffenedPanel.transverseShare(stresses.psiY()) * sy;
    double meanX =
        Math.max(0, stresses.xMPa() - POISSON * meanY * section.stiffenerAreaMm2() / area);
    Orthotropic plate =
        new Orthotropic(
            E * section.inertiaMm4() / panel.spacingMm(),
            E * cube(panel.plateMm()) / (12 * (1 - square(POISSON))),
            panel.overallSpanShare() * span,
            6 * panel.spacingMm());
    double biaxial = plate.biaxial(meanX * area / panel.spacingMm(), meanY * panel.plateMm());
    double shear = plate.shear(tau * panel.plateMm());
    overall = 2 / (biaxial + Math.sqrt(square(biaxial) + 4 * square(shear)));
    double equivalent = Math.sqrt(meanX * meanX + sy * sy - meanX * sy + 3 * tau * tau);
    double leastYield = Math.min(panel.plateYieldMPa(), panel.stiffener().yieldMPa());
    double lambda4 = equivalent > 0 ? square(leastYield / equivalent / overall) : 0;
    double slender = lambda4 <= square(square(1.56)) ? 1 - lambda4 / 12 : 3 / lambda4;
    imperfectionNmm = panel.eulerN(section) * slender * span / 1000;
    eccentricNmm =
        panel.ends() == Ends.CONTINUOUS
            ? 0
            : 1.2 * section.neutralAxisMm() * stresses.xMPa() * area;
    TorsionalBuckling twist = panel.torsional();
    torsional = axialMPa > 0 ? twist.stressMPa() / axialMPa : Double.POSITIVE_INFINITY;
    double halfWave = 1000 * panel.trippingSpanM() / twist.halfWaves();
    twistMPa = panel.twistMPa(1e-4 * halfWave, halfWave);
  }

  @Override
  public double overallMultiplier() {
    return overall;
  }

  @Override
  public double torsionalMultiplier() {
    return torsional;
  }

  @Override
  public double momentNmm(double g, int side) {
    return imperfectionNmm * g / (overall - g) + side * g * eccentricNmm;
  }

  @Override
  public double warpingMPa(double g) {
    return twistMPa * g / (torsional - g);
  }

  /** The panel with its stiffeners smeared. Its methods give utilisations. */
  private record Orthotropic(double along, double across, double length, double breadth) {
    /** With the number of half waves across the panel that buckles first. */
    double biaxial(double lineLoadX, double lineLoadY) {
      double worst = 0;
      // The utilisation has one peak over n.
      for (int n = 1; ; n++) {
        double waves = square(n * length / breadth);
        double next =
            square(length / Math.PI)
                * (lineLoadX + waves * lineLoadY)
                / (along + across * waves * (2 + waves));
        if (!(next > worst)) {
          return worst;
        }
        worst = next;
      }
    }

    double shear(double lineLoad) {
      double r = across / along;
      double stiffness =
          r <= 1
              ? Math.sqrt(Math.sqrt(cube(along) * across)) * (8.125 + 5.64 * Math.sqrt(r) - 0.6 * r)
              : Math.sqrt(2 * along * across) * (8.3 + 1.525 / r - 0.493 / square(r));
      return square(length / 2) * lineLoad / stiffness;
    }
  }
}
