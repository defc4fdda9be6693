package org.hogsag.ui.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;
import org.hogsag.ui.help.Help;

/** Puts the examples into a new workspace, and opens the file that the start script names. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(() -> Help.answerEverywhere(display));
    try {
      Optional<IFile> example = importExamples(System.getProperty("hogsag.examples", ""));
      if (example.isPresent()) {
        display.syncExec(Startup::fillScreen);
      }
      String named = System.getProperty("hogsag.open", "");
      Optional<IFile> file =
          named.isEmpty() ? example : Optional.of(link(Path.of(named).toRealPath()));
      file.ifPresent(found -> display.asyncExec(() -> open(found)));
    } catch (CoreException | IOException e) {
      report("The workspace could not be prepared", e);
    }
  }

  /** Only into an empty workspace, so that the user's changes and deletions stand. */
  private static Optional<IFile> importExamples(String folder) throws CoreException, IOException {
    if (folder.isEmpty() || ResourcesPlugin.getWorkspace().getRoot().getProjects().length > 0) {
      return Optional.empty();
    }
    IProject project = project("Examples");
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        try (InputStream content = Files.newInputStream(file)) {
          project.getFile(file.getFileName().toString()).create(content, true, null);
        }
      }
    }
    return Optional.of(project.getFile("bulk-carrier.hogsag")).filter(IFile::exists);
  }

  /** The file stays where it is; a project holds a link to it. */
  private static IFile link(Path file) throws CoreException {
    for (IFile known :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
      if (known.exists()) {
        return known;
      }
    }
    IProject project = project("Linked files");
    String name = file.getFileName().toString();
    IFile link = project.getFile(name);
    for (int copy = 2; link.exists(); copy++) {
      link = project.getFile("(" + copy + ") " + name);
    }
    link.createLink(file.toUri(), IResource.NONE, null);
    return link;
  }

  private static IProject project(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  /** Eclipse's first window is too small for a section with its results. */
  private static void fillScreen() {
    Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    shell.setBounds(shell.getMonitor().getClientArea());
  }

  private static void open(IFile file) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    IViewPart explorer = page.findView(IPageLayout.ID_PROJECT_EXPLORER);
    if (explorer instanceof ISetSelectionTarget target) {
      target.selectReveal(new StructuredSelection(file));
    }
    try {
      IDE.openEditor(page, file);
    } catch (PartInitException e) {
      report(file.getName() + " could not be opened", e);
    }
  }

  private static void report(String what, Exception cause) {
    StatusManager.getManager()
        .handle(Status.error(what, cause), StatusManager.SHOW | StatusManager.LOG);
  }
}
