package org.hogsag.ui.fe;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Ui;

/** Pages to go through in order; Finish is offered only on the last. */
final class FormWizard extends Wizard {
  private final FormPage last;
  private final Topic help;
  private final Runnable finish;

  private FormWizard(String title, Topic help, Runnable finish, FormPage... pages) {
    this.help = help;
    this.finish = finish;
    last = pages[pages.length - 1];
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
    Stream.of(pages).forEach(this::addPage);
  }

  /** If {@code finish} meets bad input, the wizard says so and stays open. */
  static void open(String title, Topic help, Runnable finish, FormPage... pages) {
    new WizardDialog(Ui.shell(), new FormWizard(title, help, finish, pages)).open();
  }

  @Override
  @NonNullByDefault({})
  public void createPageControls(Composite container) {
    super.createPageControls(container);
    Stream.of(getPages()).forEach(page -> Help.attach(page.getControl(), help));
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == last && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    return Ui.attempt(getWindowTitle(), finish);
  }
}
