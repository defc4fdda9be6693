package org.hogsag.ui.fields;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.InputException;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.kit.Ui;

/** Cell editors whose value is a field's text. */
public final class FieldEditors {
  private FieldEditors() {}

  public static CellEditor create(Composite parent, List<String> choices) {
    return choices.isEmpty() ? new TextCellEditor(parent) : new ChoiceEditor(parent, choices);
  }

  /** Puts a first character in the place of an open editor's text. */
  public static void begin(CellEditor editor, char first) {
    if (editor.getControl() instanceof Text text) {
      text.setText(String.valueOf(first));
      text.setSelection(1);
    } else if (editor.getControl() instanceof CCombo combo) {
      combo.setText(String.valueOf(first));
      combo.setSelection(new org.eclipse.swt.graphics.Point(1, 1));
    }
  }

  /** Sets the field on all the objects as one undoable step, or says why it cannot. */
  public static void commit(Field field, List<EObject> objects, String text) {
    try {
      ShipDocument.of(objects.get(0))
          .ifPresent(
              document -> document.edit("Set " + field.label(), () -> field.set(objects, text)));
    } catch (InputException e) {
      // A dialog that opened now would take the focus from a cell editor that is still closing.
      Ui.later(() -> Ui.showError("Value Not Changed", e));
    }
  }

  private static final class ChoiceEditor extends ComboBoxCellEditor {
    ChoiceEditor(Composite parent, List<String> choices) {
      super(parent, choices.toArray(String[]::new));
      combo()
          .addListener(
              SWT.Selection,
              event -> {
                if (!combo().getListVisible()) {
                  focusLost();
                }
              });
    }

    @Override
    protected Object doGetValue() {
      return combo().getText();
    }

    @Override
    protected void doSetValue(Object value) {
      combo().setText(value.toString());
    }

    private CCombo combo() {
      return (CCombo) getControl();
    }
  }
}
