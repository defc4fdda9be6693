package org.hogsag.ui.wizards;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.PictureCanvas;

/**
 * The wizard's only page. The drawing and the strength follow each keystroke, off the UI thread.
 */
@NonNullByDefault({})
final class NewShipPage extends WizardPage {
  private static final String FIRST_PROJECT = "Ships";
  private static final int TYPING_PAUSE_MS = 120;

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final String selectedFolder;
  private final Optional<String> table;
  private final SectionPreview preview = new SectionPreview();
  private Text name;
  private Combo folder;
  private SourcePanel source;
  private PictureCanvas canvas;
  private Text strength;

  /** Null while none is ready for what is typed. */
  private Draft draft;

  private String refusal;
  private Job job;

  /**
   * @param selectedFolder empty if there is none
   * @param table to start from, if any; empty while it is still to be chosen
   */
  NewShipPage(String selectedFolder, Optional<String> table) {
    super("ship", "New Ship", null);
    this.selectedFolder = selectedFolder;
    this.table = table;
    setDescription(
        "Scantlings, holds and still-water limits start as a first draft. You can change them all.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    Help.attach(page, Topic.NEW_SHIP);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(14, 6).applyTo(page);
    Composite grid = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 5).applyTo(grid);
    GridDataFactory.fillDefaults().span(1, 2).hint(350, SWT.DEFAULT).applyTo(grid);
    SourcePanel.label(grid, "&Name");
    name = SourcePanel.text(grid);
    SourcePanel.label(grid, "&Project");
    folder = new Combo(grid, SWT.DROP_DOWN);
    GridDataFactory.fillDefaults().hint(60, SWT.DEFAULT).applyTo(folder);
    folder.setToolTipText("A project, which is made if it is new, or a folder in one");
    source = new SourcePanel(grid, this::redraft);
    canvas = new PictureCanvas(page, preview);
    GridDataFactory.fillDefaults().grab(true, true).hint(560, 350).applyTo(canvas);
    strength = Widgets.notes(page);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(300, 4 * strength.getLineHeight())
        .applyTo(strength);
    propose();
    name.addListener(SWT.Modify, event -> showState());
    folder.addListener(SWT.Modify, event -> showState());
    page.addListener(SWT.Dispose, event -> cancel());
    setControl(page);
    table.ifPresent(source::startFromTable);
    redraft();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    name.setFocus();
  }

  IFile file() {
    return workspace.getRoot().getFile(filePath());
  }

  Ship ship() {
    Ship ship = EcoreUtil.copy(draft.ship());
    ship.setName(shipName());
    return ship;
  }

  private void propose() {
    Stream.of(workspace.getRoot().getProjects())
        .filter(IProject::isOpen)
        .map(IProject::getName)
        .forEach(folder::add);
    folder.setText(
        !selectedFolder.isEmpty()
            ? selectedFolder
            : folder.getItemCount() > 0 ? folder.getItem(0) : FIRST_PROJECT);
    name.setText("New ship");
    for (int number = 2; file().exists(); number++) {
      name.setText("New ship " + number);
    }
    name.selectAll();
  }

  private String shipName() {
    return name.getText().strip().replaceFirst("\\." + ShipFiles.EXTENSION + "$", "");
  }

  private IPath filePath() {
    // "M/V Aurora" is a good name for a ship, but not for a file.
    String fileName =
        shipName().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + "." + ShipFiles.EXTENSION;
    return IPath.fromPortableString(folder.getText().strip()).makeAbsolute().append(fileName);
  }

  private Optional<String> objectionToFile() {
    if (shipName().isEmpty()) {
      return Optional.of("Give the ship a name.");
    }
    if (filePath().segmentCount() < 2) {
      return Optional.of("Name a project for the file.");
    }
    IStatus path = workspace.validatePath(filePath().toString(), IResource.FILE);
    if (!path.isOK()) {
      return Optional.of(path.getMessage());
    }
    IContainer parent = file().getParent();
    if (!(parent instanceof IProject) && !parent.exists()) {
      return Optional.of("There is no folder " + folder.getText() + ".");
    }
    return file().exists()
        ? Optional.of(file().getName() + " exists already. Give another name.")
        : Optional.empty();
  }

  private void redraft() {
    cancel();
    draft = null;
    refusal = null;
    preview.markStale();
    strength.setText("");
    if (source.awaitsTable()) {
      preview.clear();
      strength.setText(
          source.isModel()
              ? "Choose an OCX file, and where to cut it."
              : "Choose a table with the columns y1, z1, y2, z2, t, yield and span, and one row for each strake.");
    } else {
      try {
        start(source.drafting(), this::drafted, this::refused, TYPING_PAUSE_MS);
      } catch (InputException e) {
        refused(e);
      }
    }
    showState();
  }

  private void drafted(Draft ready) {
    preview.show(ready.ship().getSections().get(0));
    if (ready.rough()) {
      strength.setText("Sizing its plates and longitudinals...");
      start(ready::sized, this::drafted, this::refused, 0);
      showState();
      return;
    }
    draft = ready;
    strength.setText("Working out its strength...");
    start(
        ready::strength,
        remarks -> Widgets.setText(strength, remarks),
        error -> strength.setText(Ui.explain(error)),
        0);
    showState();
  }

  private void refused(Throwable error) {
    refusal = Ui.explain(error);
    strength.setText("");
    showState();
  }

  /** Runs work in the background, and drops its outcome if the input has changed meanwhile. */
  private <T> void start(
      Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed, int delayMs) {
    Job[] started = new Job[1];
    started[0] =
        Jobs.create(
            "Drafting the ship",
            work,
            result -> {
              if (job == started[0]) {
                done.accept(result);
              }
            },
            error -> {
              if (job == started[0]) {
                failed.accept(error);
              }
            });
    job = started[0];
    job.setSystem(true);
    job.schedule(delayMs);
  }

  private void cancel() {
    if (job != null) {
      job.cancel();
      job = null;
    }
  }

  private void showState() {
    String error = objectionToFile().orElse(refusal);
    setErrorMessage(error);
    setMessage(
        draft == null || draft.warnings().isEmpty() ? null : draft.warnings().get(0), WARNING);
    setPageComplete(error == null && draft != null);
    canvas.redraw();
  }
}
