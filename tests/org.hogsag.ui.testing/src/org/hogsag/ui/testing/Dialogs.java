package org.hogsag.ui.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Answers the modal dialogs that a test expects. Any other is closed, and fails the test. */
public final class Dialogs {
  private static final int POLL_MS = 50;
  private static final List<String> UNEXPECTED = new ArrayList<>();
  private static final Set<Shell> SEEN = new HashSet<>();
  private static Consumer<Shell> next;
  private static boolean watching;

  private Dialogs() {}

  /** Runs an action that opens a dialog, now or after a job, and drives it until it closes. */
  public static void answer(Runnable action, Consumer<Shell> driver) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    AtomicReference<Shell> dialog = new AtomicReference<>();
    next =
        shell -> {
          try {
            driver.accept(shell);
          } catch (AssertionError | RuntimeException e) {
            failure.set(e);
            close(shell);
          }
          dialog.set(shell);
        };
    try {
      action.run();
      Await.until(
          "a dialog to open and close", () -> dialog.get() != null && dialog.get().isDisposed());
    } finally {
      next = null;
    }
    if (failure.get() != null) {
      throw new AssertionError("In the dialog: " + failure.get(), failure.get());
    }
  }

  /** Presses a button of the dialog that the action opens, and returns what the dialog said. */
  public static String press(String button, Runnable action) {
    AtomicReference<String> text = new AtomicReference<>();
    answer(
        action,
        shell -> {
          text.set(Find.text(shell));
          User.click(Find.button(shell, button));
        });
    return text.get();
  }

  static void watch() {
    if (!watching) {
      watching = true;
      poll();
    }
  }

  static void failIfUnexpected() {
    if (!UNEXPECTED.isEmpty()) {
      String texts = UNEXPECTED.toString();
      UNEXPECTED.clear();
      throw new AssertionError("Unexpected dialog: " + texts);
    }
  }

  private static void poll() {
    Display display = Display.getCurrent();
    // First, since a driver may itself open a dialog.
    display.timerExec(POLL_MS, Dialogs::poll);
    SEEN.removeIf(Shell::isDisposed);
    for (Shell shell : display.getShells()) {
      if (!shell.isDisposed() && shell.isVisible() && asks(shell.getData()) && SEEN.add(shell)) {
        Consumer<Shell> driver = next;
        next = null;
        if (driver == null) {
          UNEXPECTED.add(shell.getText() + ": " + Find.text(shell));
          close(shell);
        } else {
          driver.accept(shell);
        }
      }
    }
  }

  /** Progress dialogs come and go by themselves on a slow machine. */
  private static boolean asks(Object window) {
    String kind = window == null ? "" : window.getClass().getSimpleName();
    return window instanceof org.eclipse.jface.dialogs.Dialog
        && !(window instanceof ProgressMonitorDialog)
        && !kind.contains("BlockedJobs");
  }

  private static void close(Shell shell) {
    if (!shell.isDisposed()) {
      shell.close();
    }
  }
}
