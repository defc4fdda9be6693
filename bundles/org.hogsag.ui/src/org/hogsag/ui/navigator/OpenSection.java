package org.hogsag.ui.navigator;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonMenuConstants;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.document.ShipInputs;
import org.hogsag.ui.editor.ShipEditor;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Ui;

/** Opens a section's drawing, or a hold's form, on a double click. */
public final class OpenSection extends CommonActionProvider {
  private final IAction open = Actions.of("&Open", "section", this::open);

  @Override
  public void fillActionBars(IActionBars bars) {
    bars.setGlobalActionHandler(ICommonActionConstants.OPEN, open);
  }

  @Override
  public void fillContextMenu(IMenuManager menu) {
    menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, open);
  }

  private void open() {
    if (getActionSite().getStructuredViewer().getStructuredSelection().getFirstElement()
        instanceof EObject part) {
      ShipDocument.of(part).ifPresent(ShipInputs::openEditor);
      if (Ui.page().getActiveEditor() instanceof ShipEditor editor) {
        editor.reveal(part);
      }
    }
  }
}
