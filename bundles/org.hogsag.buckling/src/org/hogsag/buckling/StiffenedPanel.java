package org.hogsag.buckling;

import static org.hogsag.buckling.Elastic.E;
import static org.hogsag.buckling.Elastic.POISSON;
import static org.hogsag.buckling.Elastic.cube;
import static org.hogsag.buckling.Elastic.square;

import java.util.function.DoubleUnaryOperator;
import org.hogsag.buckling.StiffenerResult.Mode;
import org.hogsag.smith.CurveInput;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Require;
import org.hogsag.smith.SmithSettings;
import org.hogsag.smith.Stiffener;
import org.hogsag.smith.TorsionalBuckling;
import org.hogsag.smith.TorsionalForm;

/**
 * A stiffener between two plate panels, as one of a row of like ones. It is immutable, and holds
 * what does not depend on the loads.
 */
public final class StiffenedPanel {
  private static final int PLATING = 1;
  private static final int TOP = -1;

  private final Plating one;
  private final Plating other;
  private final Stiffener stiffener;
  private final double spanM;
  private final double trippingSpanM;
  private final Ends ends;
  private final StiffenerMethod method;
  private final double overallSpanShare;
  private final TorsionalBuckling torsional;

  /**
   * @param one the whole panel on one side
   * @param trippingSpanM the largest gap between supports and tripping brackets, which only UR S35
   *     gives credit for
   * @param ends UR S11A has no formula for one sniped end, and takes both as sniped
   */
  public StiffenedPanel(
      Plating one,
      Plating other,
      Stiffener stiffener,
      double spanM,
      double trippingSpanM,
      Ends ends,
      StiffenerMethod method) {
    this(one, other, stiffener, spanM, trippingSpanM, ends, method, 1);
  }

  private StiffenedPanel(
      Plating one,
      Plating other,
      Stiffener stiffener,
      double spanM,
      double trippingSpanM,
      Ends ends,
      StiffenerMethod method,
      double overallSpanShare) {
    boolean old = method == StiffenerMethod.S11A;
    this.one = one;
    this.other = other;
    this.stiffener = stiffener;
    this.spanM = spanM;
    this.trippingSpanM = old ? spanM : Math.min(spanM, trippingSpanM);
    this.ends = old && ends == Ends.ONE_SNIPED ? Ends.BOTH_SNIPED : ends;
    this.method = method;
    this.overallSpanShare = overallSpanShare;
    Plating mean = new Plating(spacingMm() / 1000, plateMm(), plateYieldMPa());
    torsional =
        TorsionalBuckling.of(
            new CurveInput.StiffenerElement(mean, stiffener, spanM, false, this.trippingSpanM),
            SmithSettings.DEFAULT.with(old ? TorsionalForm.A : TorsionalForm.B));
  }

  /** Continuous, between like panels, without tripping brackets, by UR S35. */
  public static StiffenedPanel of(Plating plating, Stiffener stiffener, double spanM) {
    return new StiffenedPanel(
        plating, plating, stiffener, spanM, spanM, Ends.CONTINUOUS, StiffenerMethod.S35);
  }

  /** As a frame of a bulk carrier's single side, which buckles overall on 0.8 of its span. */
  public StiffenedPanel asSideFrame() {
    return new StiffenedPanel(one, other, stiffener, spanM, trippingSpanM, ends, method, 0.8);
  }

  /** One side's plating as a panel between two such stiffeners. */
  public PlatePanel plate(Plating side, PlateMethod plateMethod) {
    return PlatePanel.of(spanM, side.breadthM(), side.thicknessMm(), side.yieldMPa())
        .with(plateMethod)
        .withLongFactor(PlatePanel.longFactor(stiffener, ends, side.thicknessMm()));
  }

  public TorsionalBuckling torsional() {
    return torsional;
  }

  /**
   * Under the stresses at the stiffener's foot.
   *
   * @param pressureKPa positive on the side of the plating that has no stiffener
   * @param safety the factor S
   */
  public StiffenerResult check(Stresses stresses, double pressureKPa, double safety) {
    return check(stresses, stresses.xMPa(), pressureKPa, safety);
  }

  /**
   * Under the plating's stresses from an FE model, which hold a Poisson effect that the stiffener
   * lacks.
   */
  public StiffenerResult checkFe(Stresses stresses, double pressureKPa, double safety) {
    boolean biaxial = stresses.xMPa() > 0 && stresses.yMPa() > 0;
    return check(
        stresses,
        biaxial ? Math.max(0, stresses.xMPa() - POISSON * stresses.yMPa()) : stresses.xMPa(),
        pressureKPa,
        safety);
  }

  private StiffenerResult check(
      Stresses stresses, double nominalMPa, double pressureKPa, double safety) {
    Require.finite("The pressure", pressureKPa);
    Require.positive("The safety factor", safety);
    double breadthMm =
        stresses.xMPa() > 0
            ? (workingMm(one, stresses.psiX()) + workingMm(other, stresses.psiX())) / 2
            : spacingMm();
    EffectiveSection section =
        EffectiveSection.of(
            stiffener, plateMm(), spacingMm(), breadthMm, ends.effectiveShare() * spanMm());
    double bar = section.stiffenerAreaMm2();
    double axialMPa = nominalMPa * (spacingMm() * plateMm() + bar) / (breadthMm * plateMm() + bar);
    Amplification growth =
        method == StiffenerMethod.S35
            ? new S35Amplification(this, section, stresses, axialMPa)
            : new S11aAmplification(this, section, stresses, pressureKPa);
    double pressureNmm =
        pressureKPa * spacingMm() * square(spanMm()) / (1000 * ends.momentDivisor());
    return new StiffenerResult(
        section,
        axialMPa,
        1 / growth.overallMultiplier(),
        inertiaRatio(section),
        mode(
            growth,
            TOP,
            axialMPa,
            pressureNmm,
            section.topModulusMm3(),
            stiffener.yieldMPa() / safety),
        mode(
            growth,
            PLATING,
            axialMPa,
            pressureNmm,
            section.plateModulusMm3(),
            plateYieldMPa() / safety));
  }

  private static Mode mode(
      Amplification growth,
      int side,
      double axialMPa,
      double pressureNmm,
      double modulusMm3,
      double limitMPa) {
    double overall = growth.overallMultiplier();
    double torsional = side == TOP ? growth.torsionalMultiplier() : Double.POSITIVE_INFINITY;
    DoubleUnaryOperator bending =
        g ->
            g < overall
                ? (growth.momentNmm(g, side) + side * pressureNmm) / modulusMm3
                : Double.POSITIVE_INFINITY;
    DoubleUnaryOperator warping =
        g -> side == PLATING ? 0 : g < torsional ? growth.warpingMPa(g) : Double.POSITIVE_INFINITY;
    DoubleUnaryOperator ratio =
        g -> (g * axialMPa + bending.applyAsDouble(g) + warping.applyAsDouble(g)) / limitMPa;
    double asGiven = ratio.applyAsDouble(1);
    double utilisation;
    if (asGiven <= 0) {
      utilisation = 0;
    } else if (ratio.applyAsDouble(0) >= 1) {
      utilisation = StiffenerResult.UNBOUNDED;
    } else {
      utilisation = 1 / Roots.first(g -> ratio.applyAsDouble(g) - 1, Math.min(overall, torsional));
    }
    return new Mode(
        Math.min(StiffenerResult.UNBOUNDED, utilisation),
        Math.min(StiffenerResult.UNBOUNDED, asGiven),
        side * pressureNmm / modulusMm3 / limitMPa,
        bending.applyAsDouble(1),
        warping.applyAsDouble(1));
  }

  /** C_x b. */
  private double workingMm(Plating side, double psi) {
    return 1000 * side.breadthM() * plate(side, PlateMethod.A).reductionX(psi).factor();
  }

  /** c_psi, the mean compression across the stiffeners over the greatest. */
  static double transverseShare(double psi) {
    return psi >= 0 ? (1 + psi) / 2 : 1 / (2 * (1 - psi));
  }

  /**
   * The stress at the flange's tip when the web's top lies this far aside in half waves of this
   * length.
   */
  double twistMPa(double asideMm, double halfWaveMm) {
    double height = stiffener.webHeightMm();
    double web = stiffener.webThicknessMm();
    double flange = stiffener.flangeBreadthMm();
    double tipMm =
        switch (stiffener.shape()) {
          case FLAT -> web / 2;
          case TEE -> flange / 2;
          case ANGLE, BULB ->
              flange
                  - (stiffener.webAreaMm2() * web + stiffener.flangeAreaMm2() * flange)
                      / (2 * stiffener.areaMm2());
        };
    double armMm = height + stiffener.flangeThicknessMm() / 2;
    // A flange narrower than the web leaves the web's own half thickness as the farthest fibre.
    return E * Math.max(tipMm, web / 2) * armMm * asideMm / height * square(Math.PI / halfWaveMm);
  }

  double eulerN(EffectiveSection section) {
    return square(Math.PI / spanMm()) * E * section.inertiaMm4();
  }

  double inertiaRatio(EffectiveSection section) {
    return spacingMm() * cube(plateMm()) / 12 / section.inertiaMm4();
  }

  double spanMm() {
    return 1000 * spanM;
  }

  double spacingMm() {
    return 500 * (one.breadthM() + other.breadthM());
  }

  double plateMm() {
    return (one.thicknessMm() + other.thicknessMm()) / 2;
  }

  double plateYieldMPa() {
    return Math.min(one.yieldMPa(), other.yieldMPa());
  }

  double trippingSpanM() {
    return trippingSpanM;
  }

  double overallSpanShare() {
    return overallSpanShare;
  }

  Stiffener stiffener() {
    return stiffener;
  }

  Ends ends() {
    return ends;
  }
}
