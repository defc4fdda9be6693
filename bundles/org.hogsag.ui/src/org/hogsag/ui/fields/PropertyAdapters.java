package org.hogsag.ui.fields;

import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.properties.IPropertySource;
import org.hogsag.model.ship.Section;

/** Gives the Project Explorer's own Properties page the fields of a section. */
public final class PropertyAdapters implements IAdapterFactory {
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Object section, Class<T> type) {
    return type.cast(new SelectionProperties(List.of((Section) section)));
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IPropertySource.class};
  }
}
