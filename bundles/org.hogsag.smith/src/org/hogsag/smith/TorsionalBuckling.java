package org.hogsag.smith;

/**
 * The torsional reference stress sigma_ET of a stiffener on its plating, with the section constants
 * behind it. The formulas take lengths in mm.
 *
 * @param fixation Form A: the degree of fixation, a pure number. Form B: the plating's restraint,
 *     mm2
 * @param halfWaves the number of half waves that governs; always 1 in Form A
 */
public record TorsionalBuckling(
    double polarCm4,
    double saintVenantCm4,
    double warpingCm6,
    double fixation,
    int halfWaves,
    double stressMPa) {

  private static final double POISSON = 0.3;

  public static TorsionalBuckling of(CurveInput.StiffenerElement element, SmithSettings settings) {
    return settings.torsionalForm() == TorsionalForm.A
        ? formA(element, settings.youngsModulusMPa())
        : formB(element, settings.youngsModulusMPa());
  }

  /** UR S11A Annex 2 4.4.4. */
  private static TorsionalBuckling formA(CurveInput.StiffenerElement element, double modulus) {
    Stiffener bar = element.stiffener();
    double span = 1000 * element.trippingSpanM();
    double warping = warping(bar, TorsionalForm.A);
    double flexibility =
        750 * element.plating().breadthM() / cube(element.plating().thicknessMm())
            + bar.webHeightMm() / cube(bar.webThicknessMm());
    double fixation = 1 + square(span / Math.PI) * 1e-3 / Math.sqrt(warping * flexibility);
    double stress =
        modulus
            / polar(bar)
            * (fixation * square(Math.PI / span) * warping * 100 + 0.385 * saintVenant(bar));
    return new TorsionalBuckling(polar(bar), saintVenant(bar), warping, fixation, 1, stress);
  }

  /** UR S35. */
  private static TorsionalBuckling formB(CurveInput.StiffenerElement element, double modulus) {
    Stiffener bar = element.stiffener();
    double warping = warping(bar, TorsionalForm.B);
    double plate = 3000 * element.plating().breadthM() / cube(element.plating().thicknessMm());
    double web =
        bar.shape() == Stiffener.Shape.FLAT
            ? 0
            : 2 * bar.webHeightMm() / cube(bar.webThicknessMm());
    double fixation = 1 / (plate + web);
    double wave = square(Math.PI / (1000 * element.trippingSpanM()));
    double bending = wave * warping * 100;
    double restraint = fixation * 1e-4 / wave;
    // bending m^2 + restraint / m^2 is convex, so the best whole m lies next to the best real one.
    int fewer = Math.max(1, (int) Math.sqrt(Math.sqrt(restraint / bending)));
    double withFewer = bending * square(fewer) + restraint / square(fewer);
    double withMore = bending * square(fewer + 1.0) + restraint / square(fewer + 1.0);
    double stress =
        modulus
            / polar(bar)
            * (Math.min(withFewer, withMore) + saintVenant(bar) / (2 * (1 + POISSON)));
    return new TorsionalBuckling(
        polar(bar),
        saintVenant(bar),
        warping,
        fixation,
        withFewer <= withMore ? fewer : fewer + 1,
        stress);
  }

  private static double polar(Stiffener bar) {
    return (bar.webAreaMm2() * square(bar.webHeightMm()) / 3
            + bar.flangeAreaMm2() * square(flangeArm(bar)))
        * 1e-4;
  }

  private static double saintVenant(Stiffener bar) {
    double web = strip(bar.webHeightMm(), bar.webThicknessMm());
    return bar.shape() == Stiffener.Shape.FLAT
        ? web
        : web + strip(bar.flangeBreadthMm(), bar.flangeThicknessMm());
  }

  /** The formula is for a thin strip and would turn negative with the sides the other way round. */
  private static double strip(double oneSide, double otherSide) {
    double length = Math.max(oneSide, otherSide);
    double thickness = Math.min(oneSide, otherSide);
    return length * cube(thickness) / 3e4 * (1 - 0.63 * thickness / length);
  }

  private static double warping(Stiffener bar, TorsionalForm form) {
    double web = bar.webAreaMm2();
    double flange = bar.flangeAreaMm2();
    double breadth = bar.flangeBreadthMm();
    double arm2 = square(flangeArm(bar));
    if (bar.shape() == Stiffener.Shape.FLAT) {
      return cube(web) / 36e6;
    }
    if (bar.shape() == Stiffener.Shape.TEE) {
      return flange * square(breadth) * arm2 / 12e6;
    }
    if (form == TorsionalForm.A) {
      return flange * arm2 * square(breadth) / 12e6 * (flange + 2.6 * web) / (flange + web);
    }
    double thickness = bar.webThicknessMm();
    return (cube(flange) + cube(web)) / 36e6
        + arm2
            / 1e6
            * ((flange * square(breadth) + web * square(thickness)) / 3
                - square(flange * breadth + web * thickness) / (4 * (flange + web)));
  }

  /** e_f. */
  private static double flangeArm(Stiffener bar) {
    return bar.webHeightMm() + bar.flangeThicknessMm() / 2;
  }

  private static double square(double x) {
    return x * x;
  }

  private static double cube(double x) {
    return x * x * x;
  }
}
