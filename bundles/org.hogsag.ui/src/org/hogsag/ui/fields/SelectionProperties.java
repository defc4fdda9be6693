package org.hogsag.ui.fields;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.ui.document.ShipDocument;

/** The properties of all the selected objects at once. A change sets them all in one step. */
final class SelectionProperties implements IPropertySource {
  private static final String MIXED = "(mixed)";

  private final List<EObject> selection;

  SelectionProperties(List<EObject> selection) {
    this.selection = selection;
  }

  @Override
  public Object getEditableValue() {
    return this;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return Fields.ALL.stream()
        .filter(field -> !field.targets(selection).isEmpty())
        .map(this::describe)
        .toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object id) {
    return ((Field) id).common(selection).orElse(MIXED);
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    if (!MIXED.equals(value)) {
      FieldEditors.commit((Field) id, selection, (String) value);
    }
  }

  @Override
  public boolean isPropertySet(Object id) {
    return false;
  }

  @Override
  public void resetPropertyValue(Object id) {
    setPropertyValue(id, "");
  }

  private IPropertyDescriptor describe(Field field) {
    List<EObject> targets = field.targets(selection);
    PropertyDescriptor descriptor =
        new PropertyDescriptor(field, field.label()) {
          @Override
          public @Nullable CellEditor createPropertyEditor(Composite parent) {
            return ShipDocument.of(targets.get(0)).isPresent()
                ? FieldEditors.create(parent, field.choices().apply(targets.get(0)))
                : null;
          }
        };
    descriptor.setCategory(category(field.owner(), targets.size()));
    descriptor.setLabelProvider(
        LabelProvider.createTextProvider(
            value ->
                value.equals("") && !field.whenEmpty().isEmpty()
                    ? "(" + field.whenEmpty() + ")"
                    : value.toString()));
    return descriptor;
  }

  private static String category(EClass owner, int count) {
    if (owner == ShipPackage.Literals.STIFFENER_ROW) {
      return count == 1 ? "Row of longitudinals" : count + " rows of longitudinals";
    }
    return count == 1 ? owner.getName() : count + " " + Labels.words(owner.getName()) + "s";
  }
}
