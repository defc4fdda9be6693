package org.hogsag.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.hogsag.ui.cells.CellActions;
import org.hogsag.ui.cells.CellTable;
import org.hogsag.ui.document.UndoActions;
import org.hogsag.ui.drawing.ScalePrint;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.session.SectionSession;

/** The Edit menu of ship editors. */
public final class ShipEditorActions extends EditorActionBarContributor {
  private final IAction delete =
      Actions.global(
          ActionFactory.DELETE,
          "&Delete",
          () ->
              CellActions.unlessTyping(
                  text -> text.insert(""), () -> session().ifPresent(SectionMenu::delete)));
  private final IAction selectAll =
      Actions.global(
          ActionFactory.SELECT_ALL,
          "Select &All",
          () ->
              CellActions.unlessTyping(
                  text -> text.selectAll(), () -> session().ifPresent(SectionMenu::selectAll)));
  private final List<IAction> onForms = CellActions.all(CellTable::focused);
  private final IAction print =
      Actions.global(ActionFactory.PRINT, "&Print...", () -> session().ifPresent(ScalePrint::run));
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

  /** On a form, the commands belong to the table or the text that has the focus. */
  void update() {
    if (editor != null) {
      for (IAction action : onForms) {
        getActionBars()
            .setGlobalActionHandler(action.getId(), editor.showsDrawing() ? null : action);
      }
      getActionBars().setGlobalActionHandler(print.getId(), editor.showsDrawing() ? print : null);
      if (editor.showsDrawing()) {
        getActionBars().setGlobalActionHandler(delete.getId(), delete);
        getActionBars().setGlobalActionHandler(selectAll.getId(), selectAll);
      }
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
