package org.hogsag.ui.forms;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.hogsag.core.InputException;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.FieldEditors;

/**
 * A text box for a field of the ship. What is typed takes effect on Enter, on leaving the box,
 * after a pause, and before any command: Save and Check Rules must see what the user sees.
 */
final class FieldText {
  private static final int PAUSE_MS = 700;

  private final Text text;
  private final Field field;
  private final ShipDocument document;
  private final List<EObject> ship;
  private final Runnable afterPause = this::applyIfReadable;

  /** The ship's value that the box stands for; while it holds, the typing is left alone. */
  private String value;

  private boolean typed;

  FieldText(Composite parent, Field field, ShipDocument document) {
    this.field = field;
    this.document = document;
    ship = List.of(document.ship());
    value = read();
    text = new Text(parent, SWT.BORDER);
    text.setText(value);
    text.setMessage(field.whenEmpty());
    text.addListener(
        SWT.Modify,
        event -> {
          typed = true;
          text.getDisplay().timerExec(PAUSE_MS, afterPause);
        });
    text.addListener(SWT.DefaultSelection, event -> finish());
    text.addListener(SWT.FocusOut, event -> finish());
    document.onChange(
        text,
        () -> {
          if (!read().equals(value)) {
            show();
          }
        });
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    IExecutionListener listener = new BeforeCommands();
    commands.addExecutionListener(listener);
    text.addListener(SWT.Dispose, event -> commands.removeExecutionListener(listener));
  }

  Text control() {
    return text;
  }

  private String read() {
    return field.read().apply(document.ship());
  }

  private void show() {
    value = read();
    if (!text.getText().equals(value)) {
      text.setText(value);
    }
    typed = false;
  }

  private void finish() {
    if (typed) {
      FieldEditors.commit(field, ship, text.getText());
    }
    show();
  }

  private void applyIfReadable() {
    if (!typed || text.isDisposed()) {
      return;
    }
    try {
      document.edit(
          "Set " + field.label(),
          () -> {
            field.set(ship, text.getText());
            value = read();
          });
      typed = false;
    } catch (InputException unfinished) {
      // It is reported when the user leaves the box.
      value = read();
    }
  }

  @NonNullByDefault({})
  private final class BeforeCommands implements IExecutionListener {
    @Override
    public void preExecute(String commandId, ExecutionEvent event) {
      applyIfReadable();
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
}
