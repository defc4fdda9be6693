package org.hogsag.ui.fe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.hogsag.analysis.cut.Cut;
import org.hogsag.analysis.cut.CutResult;
import org.hogsag.analysis.cut.Structure;
import org.hogsag.core.InputException;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.report.cut.CutReport;
import org.hogsag.ui.Ids;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Ui;

/** Cuts a section from a mesh into a new ship file, and opens that. */
final class CutPage extends CuttingPage {
  static final String TITLE = "Cut Section";

  private final String proposed;
  private Supplier<Double> xM;
  private Supplier<Path> output;

  private CutPage(MeshPage source, String proposed) {
    super("Section", source);
    this.proposed = proposed;
  }

  static void open(String mesh) {
    MeshPage source = new MeshPage(mesh);
    CutPage page = new CutPage(source, MeshPage.beside(mesh, "-section.hogsag"));
    FormWizard.open(TITLE, Topic.CUT, page::cut, source, page);
  }

  @Override
  void fill(Form form) {
    xM = form.number("Cut at x [m]", "");
    output = form.path("New ship file", proposed, Form.Browse.SAVE);
    fillShared(form, "none; or one to copy and add the section to");
  }

  @Override
  void check() {
    structure();
    xM.get();
    ship();
    if (Files.exists(output.get())) {
      throw new InputException(output.get() + " exists already. Choose another name.");
    }
  }

  private void cut() {
    Supplier<Structure> structure = structure();
    double atM = xM.get();

    Optional<Path> into = ship();
    // In the wizard, so that a missing span or yield stress can be given without starting again.
    CutResult result =
        compute(
            TITLE, progress -> Cut.run(structure.get(), atM, into.map(ShipFiles::load), progress));
    Path file = output.get();
    ShipFiles.save(result.section().getShip(), file);
    Ui.later(
        () -> {
          Ui.attempt(TITLE, () -> edit(file));
          Outcome.show(
              TITLE,
              !result.unsafe(),
              "Wrote " + file.getFileName() + ": " + CutReport.summary(result),
              CutReport.text(result));
        });
  }

  private static void edit(Path file) {
    try {
      for (IFile known :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      IDE.openEditor(Ui.page(), file.toUri(), Ids.EDITOR, true);
    } catch (CoreException e) {
      throw new InputException(file + " was written, but cannot be opened: " + e.getMessage(), e);
    }
  }
}
