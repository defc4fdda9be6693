package org.hogsag.smith;

import java.util.List;

/** A strip of plating at net thickness. */
public record Plating(double breadthM, double thicknessMm, double yieldMPa) {
  public Plating {
    Require.positive("The breadth of plating", breadthM);
    Require.positive("The net thickness of plating", thicknessMm);
    Require.positive("The yield stress of plating", yieldMPa);
  }

  /**
   * Strips side by side as one: thickness averaged by breadth, yield stress by area (KC 519,
   * answers 2 and 3).
   */
  public static Plating averaged(List<Plating> strips) {
    double breadth = 0;
    double area = 0;
    double force = 0;
    for (Plating strip : strips) {
      breadth += strip.breadthM;
      area += strip.breadthM * strip.thicknessMm;
      force += strip.breadthM * strip.thicknessMm * strip.yieldMPa;
    }
    return new Plating(breadth, area / breadth, force / area);
  }

  public double areaMm2() {
    return 1000 * breadthM * thicknessMm;
  }

  Plating withYield(double otherMPa) {
    return new Plating(breadthM, thicknessMm, otherMPa);
  }
}
