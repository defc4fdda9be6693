package org.hogsag.ui.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.hogsag.model.ship.Section;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;

/** File > Export: writes one {@link SectionOutput} of the selected or the current section. */
@NonNullByDefault({})
public final class ExportWizard extends Wizard implements IExportWizard, IExecutableExtension {
  private SectionOutput output;
  private Optional<Section> section;
  private Text file;

  @Override
  public void setInitializationData(
      IConfigurationElement declaration, String attribute, Object data) {
    output = SectionOutput.valueOf((String) data);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export");
    section =
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), Section.class))
            .or(() -> CurrentSection.get().map(SectionSession::section));
  }

  @Override
  public void addPages() {
    addPage(new FilePage());
  }

  @Override
  public boolean performFinish() {
    Path target = Path.of(file.getText().strip());
    boolean allowed =
        !Files.exists(target)
            || MessageDialog.openQuestion(
                getShell(), output.title, target.getFileName() + " exists already. Replace it?");
    return allowed && Ui.attempt(output.title, () -> output.write(section.orElseThrow(), target));
  }

  private final class FilePage extends WizardPage {
    FilePage() {
      super(
          "file",
          output.title + section.map(shown -> " of " + SectionSession.of(shown).title()).orElse(""),
          null);
      setDescription(output.description);
    }

    @Override
    public void createControl(Composite parent) {
      Composite page = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
      SourcePanel.label(page, "&File");
      file = SourcePanel.text(page);
      Optional<Path> proposal =
          section.map(
              shown -> Reports.besideShip(shown, "-" + Reports.fileName(shown) + output.suffix));
      Widgets.button(
          page,
          "&Browse...",
          () ->
              proposal
                  .flatMap(path -> Reports.askForFile(output.title, path, output.pattern))
                  .ifPresent(path -> file.setText(path.toString())));
      file.addListener(SWT.Modify, event -> showState());
      file.setText(proposal.map(Path::toString).orElse(""));
      showState();
      setControl(page);
    }

    private void showState() {
      setErrorMessage(
          section.isEmpty()
              ? "Select a section or open a ship first."
              : isUsable(file.getText().strip())
                  ? null
                  : "Give a full path that ends in "
                      + output.pattern.replace("*", "").replace(";", " or ")
                      + ".");
      setPageComplete(getErrorMessage() == null);
    }

    private boolean isUsable(String name) {
      try {
        return output.suits(name) && Path.of(name).isAbsolute();
      } catch (InvalidPathException e) {
        return false;
      }
    }
  }
}
