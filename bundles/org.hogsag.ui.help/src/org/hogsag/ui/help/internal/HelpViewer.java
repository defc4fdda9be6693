package org.hogsag.ui.help.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.IContext;
import org.eclipse.help.IHelpResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;

/** The workbench's help viewer, where it has no other. */
@NonNullByDefault({})
public final class HelpViewer extends AbstractHelpUI {
  /** The workbench takes whichever viewer it finds first, so this hands it the host's own. */
  public static final class Factory implements IExecutableExtensionFactory {
    @Override
    public Object create() throws CoreException {
      for (IConfigurationElement viewer :
          Platform.getExtensionRegistry()
              .getConfigurationElementsFor("org.eclipse.ui.helpSupport")) {
        if (!viewer.getContributor().getName().equals(Manual.BUNDLE)) {
          return viewer.createExecutableExtension("class");
        }
      }
      return new HelpViewer();
    }
  }

  @Override
  public void displayHelp() {
    show(Manual.INDEX);
  }

  @Override
  public void displaySearch() {
    displayHelp();
  }

  /** A control that has a topic asks after this, and so takes the index's place. */
  @Override
  public void displayDynamicHelp() {
    displayHelp();
    Control control = Display.getCurrent().getFocusControl();
    while (control != null && !control.isListening(SWT.Help)) {
      control = control.getParent();
    }
    if (control != null) {
      control.notifyListeners(SWT.Help, new Event());
    }
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    IHelpResource[] topics = context.getRelatedTopics();
    displayHelpResource(topics == null || topics.length == 0 ? "" : topics[0].getHref());
  }

  @Override
  public void displayHelpResource(String address) {
    show(HtmlPages.href(address).orElse(Manual.INDEX));
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }

  private static void show(String href) {
    Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    if (parent != null) {
      ManualWindow.show(parent, href);
    }
  }
}
