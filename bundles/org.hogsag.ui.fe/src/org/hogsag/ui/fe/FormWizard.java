package org.hogsag.ui.fe;

import java.util.stream.Stream;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.hogsag.ui.kit.Ui;

/** Pages to go through in order; Finish is offered only on the last. */
final class FormWizard extends Wizard {
  private final FormPage last;
  private final Runnable finish;

  private FormWizard(String title, Runnable finish, FormPage... pages) {
    this.finish = finish;
    last = pages[pages.length - 1];
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
    Stream.of(pages).forEach(this::addPage);
  }

  /** If {@code finish} meets bad input, the wizard says so and stays open. */
  static void open(String title, Runnable finish, FormPage... pages) {
    WizardDialog dialog = new WizardDialog(Ui.shell(), new FormWizard(title, finish, pages));
    dialog.setHelpAvailable(false);
    dialog.open();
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
