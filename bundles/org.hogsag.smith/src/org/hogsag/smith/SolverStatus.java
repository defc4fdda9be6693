package org.hogsag.smith;

/** How a run ended. Every output must show a status other than {@link #PEAK_FOUND}. */
public enum SolverStatus {
  /** The curve has a peak, and the run went past it. */
  PEAK_FOUND("peak found"),
  /** The moment never fell. The highest one reached is a lower bound of the capacity. */
  NO_PEAK("no peak: the moment never fell, so the highest one reached is given"),
  /** The peak is sound, but the curve ends early. */
  STOPPED_AFTER_PEAK("peak found, but the forces could not be balanced further along the curve"),
  /** There is no ultimate moment. */
  NOT_CONVERGED("not converged: the forces could not be balanced up to a peak");

  private final String description;

  SolverStatus(String description) {
    this.description = description;
  }

  /** A phrase for users. */
  public String description() {
    return description;
  }

  /** Whether the run gave a moment that may be used as the capacity. */
  public boolean hasCapacity() {
    return this != NOT_CONVERGED;
  }
}
