package org.hogsag.ui.help;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.hogsag.ui.help.internal.ManualWindow;

/** Opens the manual in the workbench's help viewer or, where it has none, in Hogsag's own. */
public final class Help {
  private Help() {}

  /** F1 in the control or its children, and the "?" of its dialog, show the topic. */
  public static void attach(Control control, Topic topic) {
    PlatformUI.getWorkbench().getHelpSystem().setHelp(control, topic.contextId());
  }

  /** For an application that has no help but Hogsag's: F1 anywhere else opens the manual too. */
  public static void answerEverywhere(Display display) {
    // A filter runs before the listeners, so an attached topic has the last word.
    display.addFilter(
        SWT.Help,
        event -> {
          if (event.widget instanceof Control control) {
            ManualWindow.show(control.getShell(), Topic.WORKBENCH.href());
          }
        });
  }
}
