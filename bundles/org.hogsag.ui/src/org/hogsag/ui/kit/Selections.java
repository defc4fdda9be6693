package org.hogsag.ui.kit;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Section;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.document.ShipDocuments;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;

/** Finds what a command is meant for. */
public final class Selections {
  private Selections() {}

  /** The first selected object, if it is of the type or adapts to it. */
  public static <T> Optional<T> first(ExecutionEvent event, Class<T> type) {
    if (HandlerUtil.getCurrentSelection(event) instanceof IStructuredSelection selection) {
      return Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), type));
    }
    return Optional.empty();
  }

  /**
   * Runs the action on the selected section, or else on the one that the views show. If there is
   * none, or the action meets bad input, the user is told.
   */
  public static void withSection(ExecutionEvent event, String title, Consumer<Section> action) {
    Ui.commitTyping();
    Ui.attempt(title, () -> action.accept(section(event)));
  }

  private static Section section(ExecutionEvent event) {
    // A broken or empty ship file adapts to nothing, and another ship must not stand in for it.
    Optional<IFile> file = first(event, IFile.class).filter(ShipDocuments::isShipFile);
    if (file.isPresent() && ShipDocuments.open(file.get()).ship().getSections().isEmpty()) {
      throw new InputException(file.get().getName() + " has no section.");
    }
    Section section =
        first(event, Section.class)
            .or(() -> CurrentSection.get().map(SectionSession::section))
            .orElseThrow(() -> new InputException("Select a section or open a ship first."));
    ShipDocument.of(section)
        .ifPresent(
            document -> {
              document.catchUpWithDisk();
              if (section.getShip() != document.ship()) {
                throw new InputException(
                    document.path() + " no longer holds the section " + section.getName() + ".");
              }
            });
    return section;
  }
}
