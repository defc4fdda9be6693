package org.hogsag.ui.kit;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.ui.document.ShipDocument;

/** Where results are written, and how they are shown. */
public final class Reports {
  private Reports() {}

  /**
   * A path beside the ship's file, named after it: "ship.hogsag" and "-check.html", say. A host's
   * section has no file, so its path is in the home folder, under the section's name.
   */
  public static Path besideShip(EObject part, String suffix) {
    return ShipDocument.of(part)
        .map(document -> document.path().resolveSibling(document.baseName() + suffix))
        .orElseGet(() -> Path.of(System.getProperty("user.home"), hostsName(part) + suffix));
  }

  private static String hostsName(EObject part) {
    EObject named = part;
    if (!(part instanceof Section)
        && EcoreUtil.getRootContainer(part) instanceof Ship ship
        && !ship.getSections().isEmpty()) {
      named = ship.getSections().get(0);
    }
    return fileName(named);
  }

  /** The part's name, with only what any file system takes. */
  public static String fileName(EObject part) {
    return Labels.name(part).replaceAll("[^\\p{L}\\p{N}_-]+", "-");
  }

  /** Asks where to save. The pattern is such as "*.html". */
  public static Optional<Path> askForFile(String title, Path proposal, String pattern) {
    FileDialog dialog = new FileDialog(Ui.shell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {pattern});
    dialog.setFilterPath(proposal.getParent().toString());
    dialog.setFileName(proposal.getFileName().toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Makes a file or folder that was just written show up in the workspace. */
  public static void refresh(Path written) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    for (IContainer folder : root.findContainersForLocationURI(written.getParent().toUri())) {
      Job.createSystem(
              "Refresh",
              (ICoreRunnable) monitor -> folder.refreshLocal(IResource.DEPTH_INFINITE, monitor))
          .schedule();
    }
  }

  /** Opens an HTML file in the user's browser, or says where it is if there is no browser. */
  public static void open(Path html) {
    Path file = html.toAbsolutePath();
    refresh(file);
    Program browser = Program.findProgram("html");
    if (browser == null || !browser.execute(file.toString())) {
      MessageDialog.openInformation(
          Ui.shell(), "Report Written", "No web browser was found. The report is in\n" + file);
    }
  }
}
