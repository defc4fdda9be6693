package org.hogsag.ui.wizards;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.ui.document.ShipDocuments;
import org.hogsag.ui.document.ShipInputs;
import org.hogsag.ui.kit.TableFiles;
import org.hogsag.ui.kit.Ui;

/**
 * File > New > Ship, and File > Import: writes the drafted ship, in a new project if need be, and
 * opens it.
 */
@NonNullByDefault({})
public final class NewShipWizard extends Wizard
    implements INewWizard, IImportWizard, IExecutableExtension {
  private boolean importing;
  private NewShipPage page;

  @Override
  public void setInitializationData(
      IConfigurationElement declaration, String attribute, Object data) {
    importing = "import".equals(data);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Ship");
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IContainer folder = selected instanceof IFile file ? file.getParent() : (IContainer) selected;
    page =
        new NewShipPage(
            folder != null && folder.isAccessible()
                ? folder.getFullPath().makeRelative().toString()
                : "",
            selected instanceof IFile file && TableFiles.isTable(file)
                ? Optional.of(file.getLocation().toOSString())
                : Optional.of("").filter(none -> importing));
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.file();
    byte[] content = ShipFiles.toBytes(page.ship());
    try {
      IProject project = file.getProject();
      if (!project.exists()) {
        project.create(null);
      }
      project.open(null);
      file.create(new ByteArrayInputStream(content), false, null);
    } catch (CoreException e) {
      page.setErrorMessage(e.getStatus().getMessage());
      return false;
    }
    return Ui.attempt("New Ship", () -> ShipInputs.openEditor(ShipDocuments.open(file)));
  }
}
