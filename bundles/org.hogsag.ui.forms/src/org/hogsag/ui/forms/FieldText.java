package org.hogsag.ui.forms;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.InputException;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.FieldEditors;
import org.hogsag.ui.kit.BeforeCommands;

/**
 * A text box for a field of the ship. What is typed takes effect on Enter, on leaving the box,
 * after a pause, and before any command.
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
    // Typing after Tab must replace the old number, not join it.
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.addListener(SWT.FocusOut, event -> finish());
    document.onChange(
        text,
        () -> {
          if (!read().equals(value)) {
            show();
          }
        });
    BeforeCommands.run(text, this::applyIfReadable);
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
}
