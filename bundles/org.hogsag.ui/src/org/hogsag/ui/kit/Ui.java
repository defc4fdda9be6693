package org.hogsag.ui.kit;

import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;

/** Getting onto the UI thread, and telling the user what went wrong. */
public final class Ui {
  private Ui() {}

  /** Runs the task on the UI thread soon, unless the workbench is closing. */
  public static void later(Runnable task) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                task.run();
              }
            });
      }
    }
  }

  /** Runs the task at once if this is the UI thread, and otherwise soon. */
  public static void run(Runnable task) {
    if (Display.getCurrent() != null) {
      task.run();
    } else {
      later(task);
    }
  }

  /** Runs the task; bad input becomes a dialog. Returns whether the task went through. */
  public static boolean attempt(String title, Runnable task) {
    try {
      task.run();
      return true;
    } catch (InputException | ComputationException e) {
      showError(title, e);
      return false;
    }
  }

  /** Makes a field take the value that is being typed, as leaving it would. */
  public static void commitTyping() {
    if (Display.getCurrent().getFocusControl() instanceof Text typing) {
      typing.notifyListeners(SWT.FocusOut, new Event());
    }
  }

  public static void showError(String title, Throwable error) {
    MessageDialog.openError(shell(), title, explain(error));
  }

  /** What to tell the user. Only a fault of the program goes to the error log. */
  public static String explain(Throwable error) {
    if (error instanceof InputException || error instanceof ComputationException) {
      return error.getMessage();
    }
    log(error);
    return "Hogsag failed: " + error + ". The Error Log has the details.";
  }

  public static void log(Throwable error) {
    ILog.of(Ui.class).error(String.valueOf(error.getMessage()), error);
  }

  public static @Nullable Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** The page of the active window, or of the first one if none is active. */
  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    return (window == null ? workbench.getWorkbenchWindows()[0] : window).getActivePage();
  }

  /**
   * Brings a view that is open to the front of its stack, unless that would hide the active one.
   */
  public static void bringForward(String viewId) {
    IWorkbenchPage page = page();
    IViewPart view = page.findView(viewId);
    IViewPart[] stack = view == null ? null : page.getViewStack(view);
    if (stack != null && Stream.of(stack).noneMatch(other -> other == page.getActivePart())) {
      page.bringToTop(view);
    }
  }

  /** Opens a view, brings it to the front and leaves the keyboard focus where it is. */
  public static void reveal(String viewId) {
    try {
      IWorkbenchPage page = page();
      page.bringToTop(page.showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE));
    } catch (PartInitException e) {
      showError("Show View", e);
    }
  }
}
