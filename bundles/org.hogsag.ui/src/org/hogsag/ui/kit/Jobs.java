package org.hogsag.ui.kit;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.hogsag.core.Progress;

/** Runs long work as a cancellable job. */
public final class Jobs {
  /** The family of all Hogsag's jobs. */
  public static final Object FAMILY = Jobs.class;

  private static final int TICKS = 1000;

  private Jobs() {}

  /**
   * Runs the work in the background and gives its result to {@code done} on the UI thread. A
   * failure becomes a dialog, and cancelled work delivers nothing. The work must read a {@link
   * Snapshot}, never the ship that is being edited.
   */
  public static <T> Job run(String title, Function<Progress, T> work, Consumer<T> done) {
    Job job =
        create(
            title,
            work,
            result -> Ui.attempt(title, () -> done.accept(result)),
            error -> Ui.showError(title, error));
    job.schedule();
    return job;
  }

  /** A job that is not yet scheduled. Both consumers are called on the UI thread. */
  public static <T> Job create(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    return new Job(title) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          Progress progress = progress(title, monitor);
          T result = work.apply(progress);
          progress.checkCancelled();
          Ui.later(() -> done.accept(result));
        } catch (CancellationException | OperationCanceledException e) {
          return Status.CANCEL_STATUS;
        } catch (RuntimeException | OutOfMemoryError e) {
          Ui.later(() -> failed.accept(e));
        }
        return Status.OK_STATUS;
      }

      @Override
      public boolean belongsTo(Object family) {
        return family == FAMILY;
      }
    };
  }

  /** Hogsag's progress on top of an Eclipse monitor. */
  public static Progress progress(String title, IProgressMonitor monitor) {
    monitor.beginTask(title, TICKS);
    return new Progress() {
      private int ticks;

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }

      @Override
      public synchronized void report(String task, double share) {
        monitor.subTask(task);
        int reached = (int) (share * TICKS);
        if (reached > ticks) {
          monitor.worked(reached - ticks);
          ticks = reached;
        }
      }
    };
  }
}
