package org.hogsag.loadcases.girder;

import java.util.List;
import java.util.Optional;

/** A target, with the force that statics or a solver found there. */
public record Reached(Goal goal, double achieved) {
  public double error() {
    return goal.error(achieved);
  }

  /** False for a force that is not a number. */
  public boolean within(double tolerance) {
    return Math.abs(error()) <= tolerance;
  }

  /** What the stresses reach of a case's target for this quantity, if it has one. */
  public static Optional<Double> achieved(List<Reached> targets, Goal.Quantity quantity) {
    return targets.stream()
        .filter(each -> each.goal().quantity() == quantity && !each.goal().limit())
        .findFirst()
        .map(Reached::achieved);
  }
}
