package org.hogsag.smith;

import java.util.List;

/**
 * Beam column, torsional and web buckling, CSR-BC Ch 5 App 1 [2.2.4] to [2.2.7]. Lengths are in mm
 * here.
 */
final class StiffenerCurve extends SingleYieldCurve {
  private static final List<FailureMode> FLAT_MODES =
      List.of(
          FailureMode.ELASTO_PLASTIC,
          FailureMode.BEAM_COLUMN,
          FailureMode.TORSIONAL,
          FailureMode.WEB_FLAT_BAR);
  private static final List<FailureMode> FLANGED_MODES =
      List.of(
          FailureMode.ELASTO_PLASTIC,
          FailureMode.BEAM_COLUMN,
          FailureMode.TORSIONAL,
          FailureMode.WEB_FLANGED);

  private final boolean flat;
  private final double plateThickness;
  private final double plateArea;
  private final double plateYield;
  private final double barArea;
  private final double barYield;
  private final double barHeight;
  private final double barMoment;
  private final double barInertia;
  private final double webArea;
  private final double plateBetaAtYield;
  private final double webBetaAtYield;
  private final double eulerFactor;
  private final double torsionalMPa;
  private final double flatWebMPa;

  StiffenerCurve(CurveInput.StiffenerElement element, SmithSettings settings) {
    super(equivalentYield(element), settings.youngsModulusMPa());
    Plating plating = element.plating();
    Stiffener bar = element.stiffener();
    double modulus = settings.youngsModulusMPa();
    flat = bar.shape() == Stiffener.Shape.FLAT;
    plateThickness = plating.thicknessMm();
    plateArea = plating.areaMm2();
    plateYield = plating.yieldMPa();
    barArea = bar.areaMm2();
    barYield = bar.yieldMPa();
    barHeight = bar.heightMm();
    barMoment = barArea * bar.centroidMm();
    barInertia = bar.inertiaAboutFootMm4();
    webArea = bar.webAreaMm2();
    double webRatio = bar.webHeightMm() / bar.webThicknessMm();
    plateBetaAtYield = 1000 * plating.breadthM() / plateThickness * Math.sqrt(plateYield / modulus);
    webBetaAtYield = webRatio * Math.sqrt(barYield / modulus);
    eulerFactor = Math.PI * Math.PI * modulus / (1e6 * element.spanM() * element.spanM());
    torsionalMPa = TorsionalBuckling.of(element, settings).stressMPa();
    flatWebMPa = 160_000 / (webRatio * webRatio);
  }

  /** The curve with plating and stiffener both of this steel. */
  static StiffenerCurve allOf(
      double yieldMPa, CurveInput.StiffenerElement element, SmithSettings settings) {
    return new StiffenerCurve(
        new CurveInput.StiffenerElement(
            element.plating().withYield(yieldMPa),
            element.stiffener().withYield(yieldMPa),
            element.spanM(),
            element.sniped(),
            element.trippingSpanM()),
        settings);
  }

  /** ReHA. */
  static double equivalentYield(CurveInput.StiffenerElement element) {
    Plating plating = element.plating();
    Stiffener bar = element.stiffener();
    return plating.yieldMPa()
        + (bar.yieldMPa() - plating.yieldMPa())
            * bar.areaMm2()
            / (plating.areaMm2() + bar.areaMm2());
  }

  @Override
  public List<FailureMode> modes() {
    return flat ? FLAT_MODES : FLANGED_MODES;
  }

  @Override
  double criticalMPa(FailureMode mode, double relative) {
    double root = Math.sqrt(relative);
    double beta = plateBetaAtYield * root;
    double effective = effectiveShare(beta) * plateArea;
    double force =
        switch (mode) {
          case BEAM_COLUMN -> beamColumn(relative, beta, effective);
          case TORSIONAL -> effective * plateYield + torsional(relative);
          default -> effective * plateYield + web(relative, root);
        };
    return force / (barArea + plateArea);
  }

  @Override
  double lowestMPa(double relative) {
    double root = Math.sqrt(relative);
    double beta = plateBetaAtYield * root;
    double effective = effectiveShare(beta) * plateArea;
    double local = effective * plateYield + Math.min(torsional(relative), web(relative, root));
    return Math.min(beamColumn(relative, beta, effective), local) / (barArea + plateArea);
  }

  /**
   * The force on the element. Stiffness comes from plating of breadth b_E1, area from breadth b_E.
   */
  private double beamColumn(double relative, double beta, double effective) {
    double stiffPlate = beta > 1 ? plateArea / beta : plateArea;
    double moment = barMoment - stiffPlate * plateThickness / 2;
    double axis = moment / (barArea + stiffPlate);
    double inertia = barInertia + stiffPlate * plateThickness * plateThickness / 3 - moment * axis;
    double euler = eulerFactor * inertia / (barArea + effective);
    double yieldB = plateYield;
    if (barYield != plateYield) {
      double plateWeight = stiffPlate * (axis + plateThickness);
      double barWeight = barArea * (barHeight - axis);
      yieldB = (plateYield * plateWeight + barYield * barWeight) / (plateWeight + barWeight);
    }
    return johnson(euler, yieldB, relative) * (barArea + effective);
  }

  /** The force on the stiffener alone. */
  private double torsional(double relative) {
    return barArea * johnson(torsionalMPa, barYield, relative);
  }

  /** The force on the stiffener alone. */
  private double web(double relative, double root) {
    return flat
        ? barArea * johnson(flatWebMPa, barYield, relative)
        : barYield * (barArea - webArea * (1 - effectiveShare(webBetaAtYield * root)));
  }

  /** The effective share of a plate's breadth at slenderness beta. */
  private static double effectiveShare(double beta) {
    return beta > 1.25 ? (2.25 - 1.25 / beta) / beta : 1;
  }

  /** The Johnson-Ostenfeld correction of an elastic buckling stress. */
  private static double johnson(double elastic, double yieldStress, double relative) {
    return elastic <= yieldStress * relative / 2
        ? elastic / relative
        : yieldStress * (1 - yieldStress * relative / (4 * elastic));
  }
}
