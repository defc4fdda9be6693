package org.hogsag.ui.fields;

import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.hogsag.model.ship.Section;

/** Gives the Project Explorer's own Properties page the fields of a section. */
@NonNullByDefault({})
public final class PropertyAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object section, Class<T> type) {
    return type.cast(new Source((Section) section));
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IPropertySource.class};
  }

  private record Source(Section section) implements IPropertySource {
    @Override
    public Object getEditableValue() {
      return this;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
      return Fields.ALL.stream()
          .filter(field -> field.owner().isInstance(section))
          .map(field -> new TextPropertyDescriptor(field, field.label()))
          .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object id) {
      return ((Field) id).read().apply(section);
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
      FieldEditors.commit((Field) id, List.of(section), (String) value);
    }

    @Override
    public boolean isPropertySet(Object id) {
      return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
      setPropertyValue(id, "");
    }
  }
}
