package org.hogsag.ui.editor;

import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.hogsag.ui.document.UndoActions;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.session.SectionSession;

/** The Edit menu of ship editors. */
public final class ShipEditorActions extends EditorActionBarContributor {
  private final IAction delete =
      Actions.global(
          ActionFactory.DELETE, "&Delete", () -> session().ifPresent(SectionMenu::delete));
  private final IAction selectAll =
      Actions.global(
          ActionFactory.SELECT_ALL,
          "Select &All",
          () -> session().ifPresent(SectionMenu::selectAll));
  private ShipEditor editor;
  private Runnable updateUndo;

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = part instanceof ShipEditor ship ? ship : null;
    if (updateUndo == null) {
      updateUndo =
          UndoActions.install(
              getActionBars(),
              part.getSite().getShell(),
              () -> Optional.ofNullable(editor).flatMap(ShipEditor::document));
    }
    update();
  }

  /** On a form, Delete and Select All belong to its text fields. */
  void update() {
    if (editor != null) {
      boolean drawing = editor.showsDrawing();
      getActionBars().setGlobalActionHandler(delete.getId(), drawing ? delete : null);
      getActionBars().setGlobalActionHandler(selectAll.getId(), drawing ? selectAll : null);
      getActionBars().updateActionBars();
      updateUndo.run();
    }
  }

  @Override
  public void dispose() {
    editor = null;
  }

  private Optional<SectionSession> session() {
    return Optional.ofNullable(editor)
        .flatMap(ShipEditor::pane)
        .map(pane -> pane.viewer().session());
  }
}
