package org.hogsag.templates;

import org.hogsag.model.profile.Profile;
import org.hogsag.model.profile.Profile.Shape;

/** First sizes for transverse members, which no check sizes: a clamped strip and a clamped beam. */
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
    return tee(modulusCm3(headM, spanM));
  }

  /** A flat bar that keeps the web of a girder from buckling. */
  Profile flatBar() {
    return new Profile(Shape.FLAT_BAR, Sketch.round(100 + lengthM / 3.5, 10), leastMm(), 0, 0);
  }

  private double modulusCm3(double headM, double spanM) {
    return 1000 * KPA_PER_M * headM * spacingM * spanM * spanM / (12 * STIFFENER_STRESS_MPA);
  }

  private static Profile tee(double modulusCm3) {
    for (double heightMm = 150; ; heightMm += 25) {
      double webMm = Math.max(10, Sketch.round(7.5 + heightMm / 100, 0.5));
      double breadthMm = Sketch.round(50 + heightMm / 4, 25);
      double flangeMm = Math.round(10 + heightMm / 45);
      double effectiveMm2 =
          breadthMm * (flangeMm - CORROSION_MM) + heightMm * (webMm - CORROSION_MM) / 3;
      if (effectiveMm2 * heightMm / 1000 >= modulusCm3) {
        return new Profile(Shape.TEE, heightMm, webMm, breadthMm, flangeMm);
      }
    }
  }
}
