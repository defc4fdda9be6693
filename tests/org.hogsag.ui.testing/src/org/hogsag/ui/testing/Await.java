package org.hogsag.ui.testing;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.hogsag.ui.kit.Jobs;

/** Waits while the workbench goes on handling events. */
public final class Await {
  /** Only a failing test waits this long, so it can be generous to a slow machine. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final int NAP_MS = 10;

  private Await() {}

  public static void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    events();
    while (!condition.getAsBoolean()) {
      Dialogs.failIfUnexpected();
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Waited in vain for " + what);
      }
      Display display = Display.getCurrent();
      display.timerExec(NAP_MS, display::wake);
      display.sleep();
      events();
    }
  }

  public static <T> T value(String what, Supplier<Optional<T>> supplier) {
    until(what, () -> supplier.get().isPresent());
    return supplier.get().orElseThrow();
  }

  /** Until Hogsag's jobs are done and their results are on show. */
  public static void idle() {
    BooleanSupplier noJobs = () -> Job.getJobManager().find(Jobs.FAMILY).length == 0;
    until(
        "the jobs to end",
        () -> {
          boolean wasIdle = noJobs.getAsBoolean();
          // The last result may be on its way, and may start another job.
          events();
          return wasIdle && noJobs.getAsBoolean();
        });
  }

  /** Handles the events that are waiting. */
  public static void events() {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    boolean more = true;
    while (more && System.nanoTime() < deadline) {
      more = display.readAndDispatch();
    }
  }
}
