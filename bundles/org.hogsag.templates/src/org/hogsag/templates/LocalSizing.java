package org.hogsag.templates;

import org.hogsag.model.profile.Profile;
import org.hogsag.model.profile.Profile.Shape;

/** Plating and longitudinals that suit a head of water, as a clamped strip and a clamped beam. */
record LocalSizing(double lengthM, double spacingM) {
  private static final double KPA_PER_M = 10;
  private static final double CORROSION_MM = 3;

  // What the hull girder leaves of a yield stress of 315.
  private static final double PLATE_STRESS_MPA = 215;
  private static final double STIFFENER_STRESS_MPA = 130;

  /** The thinnest plating that a yard would use in such a ship. */
  double leastMm() {
    return Sketch.round(8 + lengthM / 55, 0.5);
  }

  double plateMm(double headM) {
    double netMm = 15.8 * spacingM * Math.sqrt(KPA_PER_M * headM / PLATE_STRESS_MPA);
    return Math.max(leastMm(), Sketch.round(netMm + CORROSION_MM, 0.5));
  }

  Profile tee(double headM, double spanM) {
    return flanged(Shape.TEE, modulusCm3(headM, spanM));
  }

  Profile angle(double headM, double spanM) {
    return flanged(Shape.ANGLE, modulusCm3(headM, spanM));
  }

  Profile bulb(double headM, double spanM) {
    double heightMm = Sketch.round(Math.cbrt(modulusCm3(headM, spanM) / 2.6e-5), 20);
    heightMm = Math.max(180, Math.min(400, heightMm));
    return new Profile(Shape.BULB, heightMm, Math.round(5.5 + heightMm / 45), 0, 0);
  }

  /** A flat bar that keeps the web of a girder from buckling. */
  Profile flatBar() {
    return new Profile(Shape.FLAT_BAR, Sketch.round(100 + lengthM / 3.5, 10), leastMm(), 0, 0);
  }

  /** Deck longitudinals are there for their area, so they grow with the plating. */
  Profile deckLongitudinal(double deckMm, double spanM) {
    double heightMm = Math.max(200, Sketch.round(45 * spanM + 5 * deckMm, 25));
    return new Profile(
        Shape.TEE,
        heightMm,
        Math.max(11, Math.round(0.5 * deckMm)),
        heightMm < 350 ? 125 : 150,
        Math.max(14, Math.round(0.85 * deckMm)));
  }

  private double modulusCm3(double headM, double spanM) {
    return 1000 * KPA_PER_M * headM * spacingM * spanM * spanM / (12 * STIFFENER_STRESS_MPA);
  }

  private static Profile flanged(Shape shape, double modulusCm3) {
    for (double heightMm = 150; ; heightMm += 25) {
      double webMm = Math.max(10, Sketch.round(7.5 + heightMm / 100, 0.5));
      double breadthMm =
          Sketch.round(shape == Shape.TEE ? 50 + heightMm / 4 : 60 + heightMm / 8, 25);
      double flangeMm = Math.round(10 + heightMm / 45);
      double effectiveMm2 =
          breadthMm * (flangeMm - CORROSION_MM) + heightMm * (webMm - CORROSION_MM) / 3;
      if (effectiveMm2 * heightMm / 1000 >= modulusCm3) {
        return new Profile(shape, heightMm, webMm, breadthMm, flangeMm);
      }
    }
  }
}
