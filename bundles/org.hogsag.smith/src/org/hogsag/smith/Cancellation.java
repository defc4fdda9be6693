package org.hogsag.smith;

/** Lets the caller stop a run. The solver calls it once a step, possibly from several threads. */
@FunctionalInterface
public interface Cancellation {
  /** Never stops a run. */
  Cancellation NONE =
      () -> {
        // There is nobody to ask.
      };

  /** Throws an unchecked exception of the caller's choice if the run is to stop. */
  void check();
}
