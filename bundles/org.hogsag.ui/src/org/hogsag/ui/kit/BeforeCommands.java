package org.hogsag.ui.kit;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/** Applies what is being typed before a command runs: Save and Check Rules must see it. */
@NonNullByDefault({})
public final class BeforeCommands implements IExecutionListener {
  /** Copy, Paste and their like work on the text that is being typed. */
  private static final String EDITING = "org.eclipse.ui.edit.";

  private final Runnable apply;

  private BeforeCommands(Runnable apply) {
    this.apply = apply;
  }

  public static void run(Widget owner, Runnable apply) {
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    IExecutionListener listener = new BeforeCommands(apply);
    commands.addExecutionListener(listener);
    owner.addListener(SWT.Dispose, event -> commands.removeExecutionListener(listener));
  }

  @Override
  public void preExecute(String commandId, ExecutionEvent event) {
    if (!commandId.startsWith(EDITING)) {
      apply.run();
    }
  }

  @Override
  public void notHandled(String commandId, NotHandledException exception) {
    // Only the moment before a command matters.
  }

  @Override
  public void postExecuteFailure(String commandId, ExecutionException exception) {
    // As above.
  }

  @Override
  public void postExecuteSuccess(String commandId, Object returnValue) {
    // As above.
  }
}
