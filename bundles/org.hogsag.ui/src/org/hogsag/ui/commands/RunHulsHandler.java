package org.hogsag.ui.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.ship.Section;
import org.hogsag.ui.Ids;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Selections;
import org.hogsag.ui.kit.TableFiles;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.SectionSession;

/** Computes a section's ultimate moments, and shows them with its elements. */
public final class RunHulsHandler extends AbstractHandler {
  private static final String TITLE = "Run HULS";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<IFile> table = Selections.first(event, IFile.class).filter(TableFiles::isTable);
    if (table.isPresent()) {
      Ui.attempt(TITLE, () -> run(TableFiles.read(table.get())));
    } else {
      Selections.withSection(event, TITLE, RunHulsHandler::run);
    }
    return null;
  }

  private static void run(Section section) {
    SectionSession session = CurrentSection.show(section);
    if (Ui.page().getActiveEditor() instanceof ShipEditor editor && session.isEditable()) {
      editor.showDrawing();
    }
    session.results().intact().run();
    session.select(List.of());
    session.setLook(Look.ELEMENT_TYPE);
    Ui.reveal(Ids.RESULTS_VIEW);
  }
}
