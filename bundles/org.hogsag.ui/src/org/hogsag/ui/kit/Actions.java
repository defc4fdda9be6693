package org.hogsag.ui.kit;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.actions.ActionFactory;
import org.hogsag.ui.Icons;

/** JFace actions from lambdas. Bad input that they meet becomes a dialog. */
public final class Actions {
  private Actions() {}

  public static IAction of(String text, Runnable task) {
    return new Action(text) {
      @Override
      public void run() {
        Ui.attempt(removeMnemonics(text), task);
      }
    };
  }

  public static IAction of(String text, String icon, Runnable task) {
    IAction action = of(text, task);
    action.setImageDescriptor(Icons.descriptor(icon));
    return action;
  }

  /** A part's own version of one of the workbench's actions, with its id and its keys. */
  public static IAction global(ActionFactory kind, String text, Runnable task) {
    IAction action = of(text, task);
    action.setId(kind.getId());
    action.setActionDefinitionId(kind.getCommandId());
    return action;
  }
}
