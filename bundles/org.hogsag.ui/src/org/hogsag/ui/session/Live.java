package org.hogsag.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hogsag.core.Progress;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Ui;

/**
 * A result that follows the ship. Asking for one that is out of date starts a job, so only what
 * someone looks at is computed. For the UI thread.
 */
public final class Live<T> {
  public static final String UPDATING = "Updating\u2026";

  /** Lets a burst of edits finish before the work starts. */
  private static final long DELAY_MS = 50;

  /** A result, and the copy of the ship that it refers to. */
  public record Done<T>(T value, Snapshot snapshot) {}

  private final String title;
  private final EObject subject;
  private final BiFunction<Snapshot, Progress, T> work;
  private final List<Runnable> listeners = new ArrayList<>();
  private Done<T> latest;
  private Snapshot attempt;
  private Job job;
  private String failure = "";

  Live(String title, EObject subject, BiFunction<Snapshot, Progress, T> work) {
    this.title = title;
    this.subject = subject;
    this.work = work;
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** The last result, which may be out of date. Whoever shows it must show {@link #notice} too. */
  public Optional<Done<T>> latest() {
    if (attempt == null || !attempt.isCurrent()) {
      start(false);
    }
    return Optional.ofNullable(latest);
  }

  /** The result for the ship as it is now. */
  public Optional<Done<T>> current() {
    return latest().filter(done -> done.snapshot.isCurrent());
  }

  /** Why there is no current result; empty if there is one. */
  public String notice() {
    if (current().isPresent()) {
      return "";
    }
    return failure.isEmpty() ? UPDATING : failure;
  }

  /** Computes afresh, as a job that the user sees and can cancel. A failure becomes a dialog. */
  public void run() {
    start(true);
  }

  private void start(boolean byUser) {
    if (job != null) {
      job.cancel();
    }
    Snapshot snapshot = Snapshot.of(subject);
    attempt = snapshot;
    failure = "";
    job =
        Jobs.create(
            title,
            progress -> work.apply(snapshot, progress),
            value -> end(snapshot, new Done<>(value, snapshot), ""),
            error -> {
              String cause = Ui.explain(error);
              end(snapshot, null, "No result: " + cause);
              if (byUser) {
                MessageDialog.openError(Ui.shell(), title, cause);
              }
            });
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (event.getResult().matches(IStatus.CANCEL)) {
                Ui.later(() -> end(snapshot, null, "No result: " + title + " was cancelled."));
              }
            }));
    job.setSystem(!byUser);
    job.setUser(byUser);
    job.schedule(byUser ? 0 : DELAY_MS);
  }

  private void end(Snapshot snapshot, Done<T> result, String why) {
    if (snapshot == attempt) {
      latest = result;
      failure = why;
      listeners.forEach(Runnable::run);
    }
  }
}
