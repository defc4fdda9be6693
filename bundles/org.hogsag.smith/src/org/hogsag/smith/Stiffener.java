package org.hogsag.smith;

/**
 * A longitudinal at net scantlings, without plating. The web height is the clear height under the
 * flange. A bulb flat is held as its equivalent angle: make it with {@link #bulb}.
 */
public record Stiffener(
    Shape shape,
    double webHeightMm,
    double webThicknessMm,
    double flangeBreadthMm,
    double flangeThicknessMm,
    double yieldMPa) {

  /** The profiles that the rule's formulas tell apart. */
  public enum Shape {
    FLAT,
    TEE,
    ANGLE,
    BULB
  }

  public Stiffener {
    Require.positive("The web height", webHeightMm);
    Require.positive("The net web thickness", webThicknessMm);
    Require.positive("The yield stress of a stiffener", yieldMPa);
    if (shape != Shape.FLAT) {
      Require.positive("The flange breadth", flangeBreadthMm);
      Require.positive("The net flange thickness", flangeThicknessMm);
    } else if (flangeBreadthMm != 0 || flangeThicknessMm != 0) {
      throw new IllegalArgumentException(
          "A flat bar has no flange, but got " + flangeBreadthMm + " x " + flangeThicknessMm);
    }
  }

  public static Stiffener flat(double heightMm, double thicknessMm, double yieldMPa) {
    return new Stiffener(Shape.FLAT, heightMm, thicknessMm, 0, 0, yieldMPa);
  }

  public static Stiffener tee(
      double webHeightMm,
      double webThicknessMm,
      double flangeBreadthMm,
      double flangeThicknessMm,
      double yieldMPa) {
    return new Stiffener(
        Shape.TEE, webHeightMm, webThicknessMm, flangeBreadthMm, flangeThicknessMm, yieldMPa);
  }

  public static Stiffener angle(
      double webHeightMm,
      double webThicknessMm,
      double flangeBreadthMm,
      double flangeThicknessMm,
      double yieldMPa) {
    return new Stiffener(
        Shape.ANGLE, webHeightMm, webThicknessMm, flangeBreadthMm, flangeThicknessMm, yieldMPa);
  }

  /**
   * A bulb flat of this full height and net thickness, as its equivalent angle (UR S11A Annex 2
   * 4.3.8).
   */
  public static Stiffener bulb(double heightMm, double thicknessMm, double yieldMPa) {
    double flangeThickness = heightMm / 9.2 - 2;
    double alpha = heightMm <= 120 ? 1.1 + (120 - heightMm) * (120 - heightMm) / 3000 : 1;
    return new Stiffener(
        Shape.BULB,
        heightMm - flangeThickness,
        thicknessMm,
        alpha * (thicknessMm + heightMm / 6.7 - 2),
        flangeThickness,
        yieldMPa);
  }

  public double webAreaMm2() {
    return webHeightMm * webThicknessMm;
  }

  public double flangeAreaMm2() {
    return flangeBreadthMm * flangeThicknessMm;
  }

  public double areaMm2() {
    return webAreaMm2() + flangeAreaMm2();
  }

  /** From the face of the plating to the top of the flange. */
  public double heightMm() {
    return webHeightMm + flangeThicknessMm;
  }

  /** Height of the centroid above the face of the plating. */
  public double centroidMm() {
    return (webAreaMm2() * webHeightMm / 2
            + flangeAreaMm2() * (webHeightMm + flangeThicknessMm / 2))
        / areaMm2();
  }

  /** Second moment about the face of the plating. */
  double inertiaAboutFootMm4() {
    double arm = webHeightMm + flangeThicknessMm / 2;
    return webAreaMm2() * webHeightMm * webHeightMm / 3
        + flangeAreaMm2() * (arm * arm + flangeThicknessMm * flangeThicknessMm / 12);
  }

  Stiffener withYield(double otherMPa) {
    return new Stiffener(
        shape, webHeightMm, webThicknessMm, flangeBreadthMm, flangeThicknessMm, otherMPa);
  }
}
