package org.hogsag.ui.navigator;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Section;
import org.hogsag.ui.document.ShipDocuments;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;

/** A member stands for its section, and a ship file for the section on show or else its first. */
public final class SectionAdapters implements IAdapterFactory {
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Object object, Class<T> type) {

    if (object instanceof IFile file) {
      return type.cast(
          ShipDocuments.isShipFile(file) && Display.getCurrent() != null ? section(file) : null);
    }
    EObject part = (EObject) object;
    while (part != null && !(part instanceof Section)) {
      part = part.eContainer();
    }
    return type.cast(part);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Section.class};
  }

  private static @Nullable Section section(IFile file) {
    try {
      List<Section> sections = ShipDocuments.open(file).ship().getSections();
      return CurrentSection.get()
          .<Section>map(SectionSession::section)
          .filter(sections::contains)
          .or(() -> sections.stream().findFirst())
          .orElse(null);
    } catch (InputException e) {
      // The Project Explorer gives the cause under the file.
      return null;
    }
  }
}
