package org.hogsag.ui.navigator;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonActionConstants;
import org.eclipse.ui.navigator.ICommonMenuConstants;
import org.hogsag.model.ship.Section;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.session.CurrentSection;

/** Opens a section's drawing on a double click. */
public final class OpenSection extends CommonActionProvider {
  private final IAction open =
      Actions.of(
          "&Open",
          "section",
          () -> {
            if (getActionSite().getStructuredViewer().getStructuredSelection().getFirstElement()
                instanceof Section section) {
              CurrentSection.show(section);
            }
          });

  @Override
  public void fillActionBars(IActionBars bars) {
    bars.setGlobalActionHandler(ICommonActionConstants.OPEN, open);
  }

  @Override
  public void fillContextMenu(IMenuManager menu) {
    menu.appendToGroup(ICommonMenuConstants.GROUP_OPEN, open);
  }
}
