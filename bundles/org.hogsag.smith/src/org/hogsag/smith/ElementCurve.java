package org.hogsag.smith;

import java.util.List;

/**
 * An element's load-end shortening curves, evaluated directly from the rule's formulas. As in the
 * rule, <b>shortening and compression are positive</b>; a negative shortening gives the
 * elasto-plastic curve in tension.
 */
public abstract sealed class ElementCurve permits ComputedCurve, SingleYieldCurve, TwoPassCurve {
  /**
   * A buckling curve governs only where it is lower than the one before it by more than round-off.
   */
  private static final double TIE = 1e-12;

  private static final int PEAK_SAMPLES = 200;

  private final double yieldMPa;
  private final double yieldStrain;

  ElementCurve(double yieldMPa, double modulusMPa) {
    this.yieldMPa = yieldMPa;
    this.yieldStrain = yieldMPa / modulusMPa;
  }

  public static ElementCurve of(CurveInput input, SmithSettings settings) {
    if (input instanceof CurveInput.StiffenerElement element) {
      return ofStiffener(element, settings);
    }
    if (input instanceof CurveInput.Computed computed) {
      return new ComputedCurve(computed, settings.youngsModulusMPa());
    }
    if (input instanceof CurveInput.PlateElement plate) {
      return new PlateCurve(plate, settings.youngsModulusMPa());
    }
    return new HardCornerCurve(
        ((CurveInput.HardCorner) input).yieldMPa(), settings.youngsModulusMPa());
  }

  private static ElementCurve ofStiffener(
      CurveInput.StiffenerElement element, SmithSettings settings) {
    double plate = element.plating().yieldMPa();
    double bar = element.stiffener().yieldMPa();
    boolean twoPass = settings.mixedSteel() == MixedSteel.TWO_PASS && plate != bar;
    if (element.sniped() && (twoPass || bar > plate)) {
      // Only the plating carries force, and a stronger stiffener must not lift it above its own
      // yield stress.
      return StiffenerCurve.allOf(plate, element, settings);
    }
    return twoPass ? new TwoPassCurve(element, settings) : new StiffenerCurve(element, settings);
  }

  /** ReHA, the yield stress averaged by area. */
  public final double yieldMPa() {
    return yieldMPa;
  }

  /** ReHA/E. The rule's relative strain is the shortening divided by this. */
  public final double yieldStrain() {
    return yieldStrain;
  }

  /** The curves that apply to this element, the elasto-plastic one first. */
  public abstract List<FailureMode> modes();

  /** The governing stress: the lowest of the curves that apply. */
  public abstract double compressionMPa(double shortening);

  /** The stress on one of {@link #modes()}. */
  public abstract double compressionMPa(FailureMode mode, double shortening);

  /** The curve that is lowest at this shortening. */
  public final FailureMode governingMode(double shortening) {
    FailureMode governing = FailureMode.ELASTO_PLASTIC;
    double lowest = compressionMPa(governing, shortening);
    for (FailureMode mode : modes()) {
      double stress = compressionMPa(mode, shortening);
      if (stress < lowest - TIE * yieldMPa) {
        lowest = stress;
        governing = mode;
      }
    }
    return governing;
  }

  /** The shortening at which the element carries most, to 0.5 % of its yield strain. */
  public final double collapseShortening() {
    double limit = fullYieldStrain();
    double best = 0;
    double highest = 0;
    for (int i = 1; i <= PEAK_SAMPLES; i++) {
      double shortening = limit * i / PEAK_SAMPLES;
      double stress = compressionMPa(shortening);
      if (stress > highest + TIE * yieldMPa) {
        highest = stress;
        best = shortening;
      }
    }
    return best;
  }

  /** The strain at which all of the element has yielded. */
  double fullYieldStrain() {
    return yieldStrain;
  }

  /** The element as shares of its area that each have one yield strain. */
  List<Share> shares() {
    return List.of(new Share(this, 1));
  }

  record Share(ElementCurve curve, double fraction) {}
}
