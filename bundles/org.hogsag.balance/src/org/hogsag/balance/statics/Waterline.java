package org.hogsag.balance.statics;

/** A straight waterline, by its height above the baseline at two places. */
public record Waterline(double aftXM, double aftDraughtM, double foreXM, double foreDraughtM) {
  public double draughtM(double xM) {
    return aftDraughtM + (foreDraughtM - aftDraughtM) * share(xM);
  }

  public double meanDraughtM() {
    return (aftDraughtM + foreDraughtM) / 2;
  }

  /** Positive by the stern. */
  public double trimM() {
    return aftDraughtM - foreDraughtM;
  }

  /** The same line, measured at two other places. */
  public Waterline between(double otherAftXM, double otherForeXM) {
    return new Waterline(otherAftXM, draughtM(otherAftXM), otherForeXM, draughtM(otherForeXM));
  }

  double share(double xM) {
    return (xM - aftXM) / (foreXM - aftXM);
  }

  Waterline sunk(double aftM, double foreM) {
    return new Waterline(aftXM, aftDraughtM + aftM, foreXM, foreDraughtM + foreM);
  }
}
