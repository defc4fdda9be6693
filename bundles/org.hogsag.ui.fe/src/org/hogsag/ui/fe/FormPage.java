package org.hogsag.ui.fe;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Ui;

/** A wizard page that is complete while its form can be read, and otherwise says why not. */
abstract class FormPage extends WizardPage {
  FormPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
  }

  abstract void fill(Form form);

  /** Reads every field, and throws {@link InputException} for the first that will not do. */
  abstract void check();

  /** Called each time the page comes to the front; it may do long work through {@link #compute}. */
  void enter() {
    // Most pages do not depend on the one before.
  }

  @Override
  public final void createControl(Composite parent) {
    Form form = new Form(parent, this::validate);
    fill(form);
    setControl(form.grid());
    setPageComplete(false);
  }

  @Override
  public final void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      attempt(
          () -> {
            enter();
            check();
          });
    }
  }

  final void validate() {
    attempt(this::check);
  }

  /** Shows bad input on the page. Returns whether the task went through. */
  final boolean attempt(Runnable task) {
    String problem = null;
    try {
      task.run();
    } catch (InputException | ComputationException e) {
      problem = e.getMessage();
    }
    setErrorMessage(problem);
    setPageComplete(problem == null);
    return problem == null;
  }

  /** Runs the work off the UI thread, with the wizard's progress bar and Cancel button. */
  final <T> T compute(String title, Function<Progress, T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      getContainer()
          .run(true, true, monitor -> result.set(work.apply(Jobs.progress(title, monitor))));
    } catch (InvocationTargetException e) {
      Throwable cause = e.getCause();
      throw new InputException(
          cause instanceof CancellationException ? "Cancelled." : Ui.explain(cause), cause);
    } catch (InterruptedException e) {
      throw new InputException("Cancelled.", e);
    }
    return result.get();
  }
}
