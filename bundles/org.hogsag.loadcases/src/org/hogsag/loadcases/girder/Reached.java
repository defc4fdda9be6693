package org.hogsag.loadcases.girder;

/** A target, with the force that statics or a solver found there. */
public record Reached(Goal goal, double achieved) {
  public double error() {
    return goal.error(achieved);
  }

  /** False for a force that is not a number. */
  public boolean within(double tolerance) {
    return Math.abs(error()) <= tolerance;
  }
}
