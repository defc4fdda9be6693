package org.hogsag.ui.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Answers the modal dialogs that a test expects. Any other is closed, and fails the test. */
public final class Dialogs {
  private static final int POLL_MS = 50;
  private static final List<String> UNEXPECTED = new ArrayList<>();
  private static final Set<Shell> SEEN = new HashSet<>();
  private static final List<Consumer<Shell>> EXPECTED = new ArrayList<>();
  private static boolean watching;
  private static boolean dismissing;

  private Dialogs() {}

  /** Runs an action that opens a dialog, now or after a job, and drives it until it closes. */
  public static void answer(Runnable action, Consumer<Shell> driver) {
    answer(action, List.of(driver));
  }

  /** Presses a button of the dialog that the action opens, and returns what the dialog said. */
  public static String press(String button, Runnable action) {
    StringBuilder text = new StringBuilder();
    answer(action, presser(button, text));
    return text.toString();
  }

  /** Drives a wizard, and then does as {@link #press} with the dialog that follows it. */
  public static String pressAfter(Runnable action, Consumer<Shell> wizard, String button) {
    StringBuilder text = new StringBuilder();
    answer(action, List.of(wizard, presser(button, text)));
    return text.toString();
  }

  /** Runs an action, and closes whatever dialogs it opens. */
  public static void dismissing(Runnable action) {
    dismissing = true;
    try {
      action.run();
    } finally {
      dismissing = false;
    }
  }

  private static Consumer<Shell> presser(String button, StringBuilder text) {
    return shell -> {
      text.append(Find.text(shell));
      User.click(Find.button(shell, button));
    };
  }

  private static void answer(Runnable action, List<Consumer<Shell>> drivers) {
    List<Throwable> failures = new ArrayList<>();
    List<Shell> driven = new ArrayList<>();
    List<Consumer<Shell>> guarded = new ArrayList<>();
    for (Consumer<Shell> driver : drivers) {
      guarded.add(
          shell -> {
            try {
              driver.accept(shell);
            } catch (AssertionError | RuntimeException e) {
              failures.add(e);
              close(shell);
            }
            driven.add(shell);
          });
    }
    EXPECTED.addAll(0, guarded);
    try {
      action.run();
      Await.until(
          "a dialog to open and close",
          () ->
              !failures.isEmpty()
                  || driven.size() == drivers.size()
                      && driven.stream().allMatch(Shell::isDisposed));
    } finally {
      EXPECTED.removeAll(guarded);
    }
    if (!failures.isEmpty()) {
      throw new AssertionError("In the dialog: " + failures.get(0), failures.get(0));
    }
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
        if (dismissing) {
          close(shell);
        } else if (EXPECTED.isEmpty()) {
          UNEXPECTED.add(shell.getText() + ": " + Find.text(shell));
          close(shell);
        } else {
          EXPECTED.remove(0).accept(shell);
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
