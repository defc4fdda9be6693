package org.hogsag.ui.document;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.hogsag.ui.session.CurrentSection;

/** Edit > Undo and Redo, for any part that shows a document. */
public final class UndoActions {
  private UndoActions() {}

  /** Installs the actions. Returns what to run when the supplier may give another document. */
  public static Runnable install(
      IActionBars bars, Widget owner, Supplier<Optional<ShipDocument>> document) {
    Step undo = new Step(document, true);
    Step redo = new Step(document, false);
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
    Runnable update =
        () -> {
          undo.update();
          redo.update();
        };
    ShipDocuments.onChange(owner, update);
    CurrentSection.onChange(owner, update);
    update.run();
    return update;
  }

  private static final class Step extends Action {
    private final Supplier<Optional<ShipDocument>> document;
    private final boolean back;

    Step(Supplier<Optional<ShipDocument>> document, boolean back) {
      this.document = document;
      this.back = back;
    }

    @Override
    public void run() {
      if (next().isPresent()) {
        document
            .get()
            .map(ShipDocument::commands)
            .ifPresent(back ? CommandStack::undo : CommandStack::redo);
      }
    }

    void update() {
      setEnabled(next().isPresent());
      setText(
          (back ? "&Undo" : "&Redo") + next().map(command -> " " + command.getLabel()).orElse(""));
    }

    private Optional<Command> next() {
      return document
          .get()
          .map(ShipDocument::commands)
          .map(back ? CommandStack::getUndoCommand : CommandStack::getRedoCommand);
    }
  }
}
