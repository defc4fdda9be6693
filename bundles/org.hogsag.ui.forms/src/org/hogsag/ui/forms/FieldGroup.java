package org.hogsag.ui.forms;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.FieldEditors;
import org.hogsag.ui.kit.Widgets;

/** A heading over labelled fields of the ship. */
final class FieldGroup {
  private static final int FIELD_WIDTH_PX = 110;
  private static final int LABEL_CHARACTERS = 26;

  private final Composite group;
  private final ShipDocument document;
  private final List<EObject> ship;

  private FieldGroup(Composite group, ShipDocument document) {
    this.group = group;
    this.document = document;
    ship = List.of(document.ship());
  }

  static void create(Composite parent, String title, ShipDocument document, List<Field> fields) {
    Widgets.heading(parent, 0).setText(title);
    Composite group = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(8, 3)
        .extendedMargins(0, 0, 0, 10)
        .applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    fields.forEach(new FieldGroup(group, document)::add);
  }

  private void add(Field field) {
    List<String> choices = field.choices().apply(document.ship());
    if (choices.equals(List.of("yes", "no"))) {
      addCheckBox(field);
      return;
    }
    Label label = new Label(group, SWT.NONE);
    label.setText(field.label());
    GridDataFactory.swtDefaults()
        .hint(new PixelConverter(label).convertWidthInCharsToPixels(LABEL_CHARACTERS), SWT.DEFAULT)
        .applyTo(label);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(FIELD_WIDTH_PX, SWT.DEFAULT)
        .applyTo(
            choices.isEmpty()
                ? new FieldText(group, field, document).control()
                : createCombo(field));
  }

  private void addCheckBox(Field field) {
    Button box = new Button(group, SWT.CHECK);
    box.setText(field.label());
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    box.addListener(
        SWT.Selection,
        event -> FieldEditors.commit(field, ship, box.getSelection() ? "yes" : "no"));
    Pages.follow(
        document, box, () -> box.setSelection(field.read().apply(document.ship()).equals("yes")));
  }

  private Combo createCombo(Field field) {
    Combo combo = new Combo(group, SWT.READ_ONLY);
    combo.addListener(SWT.Selection, event -> FieldEditors.commit(field, ship, combo.getText()));
    // Scrolling the page must not change a value that passes under the mouse.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    Pages.follow(
        document,
        combo,
        () -> {
          List<String> choices = field.choices().apply(document.ship());
          if (!choices.equals(List.of(combo.getItems()))) {
            combo.setItems(choices.toArray(String[]::new));
          }
          combo.deselectAll();
          combo.select(choices.indexOf(field.read().apply(document.ship())));
        });
    return combo;
  }
}
