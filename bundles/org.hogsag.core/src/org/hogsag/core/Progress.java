package org.hogsag.core;

import java.util.concurrent.CancellationException;

/** Progress and cancellation of long work. It may be called from several threads. */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = () -> false;

  boolean isCancelled();

  /** Tells what is being done, and the share of the whole that is finished, from 0 to 1. */
  default void report(String task, double share) {
    // Showing progress is optional.
  }

  /** Throws {@link CancellationException} once the user has cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** Progress for a part of the work, whose 0 to 1 is {@code from} to {@code to} of this one. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void report(String task, double share) {
        whole.report(task, from + share * (to - from));
      }
    };
  }
}
