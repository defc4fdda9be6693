package org.hogsag.ui.fields;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.InputException;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.kit.Ui;

/** Applies what was typed into a field. */
public final class FieldEditors {
  private FieldEditors() {}

  /** Sets the field on all the objects as one undoable step, or says why it cannot. */
  public static void commit(Field field, List<EObject> objects, String text) {
    try {
      ShipDocument.of(objects.get(0))
          .ifPresent(
              document -> document.edit("Set " + field.label(), () -> field.set(objects, text)));
    } catch (InputException e) {
      // A dialog that opened now would take the focus from a box that is still being left.
      Ui.later(() -> Ui.showError("Value Not Changed", e));
    }
  }
}
