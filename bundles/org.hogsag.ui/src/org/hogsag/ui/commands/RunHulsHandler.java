package org.hogsag.ui.commands;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.ui.Ids;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Selections;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.Look;
import org.hogsag.ui.session.SectionSession;

/** Computes a section's ultimate moments, and shows them with its elements. */
public final class RunHulsHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Selections.withSection(
        event,
        "Run HULS",
        section -> {
          SectionSession session = CurrentSection.show(section);
          if (Ui.page().getActiveEditor() instanceof ShipEditor editor && session.isEditable()) {
            editor.showDrawing();
          }
          session.results().intact().run();
          session.select(List.of());
          session.setLook(Look.ELEMENT_TYPE);
          Ui.reveal(Ids.RESULTS_VIEW);
        });
    return null;
  }
}
