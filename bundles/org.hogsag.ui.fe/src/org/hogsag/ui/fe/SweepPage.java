package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.cut.Structure;
import org.hogsag.analysis.cut.Sweep;
import org.hogsag.analysis.cut.SweepResult;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.ShipInput;
import org.hogsag.report.Status;
import org.hogsag.report.Text;
import org.hogsag.report.cut.SweepReport;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Ui;

/** Cuts a mesh in every frame space, and reports the weakest. */
final class SweepPage extends CuttingPage {
  static final String TITLE = "Sweep Along the Length";

  private final String proposed;
  private Supplier<OptionalDouble> stepM;
  private Supplier<Path> report;

  private SweepPage(MeshPage source, String proposed) {
    super("Sweep", source);
    this.proposed = proposed;
  }

  static void open(String mesh) {
    MeshPage source = new MeshPage(mesh);
    SweepPage page = new SweepPage(source, MeshPage.beside(mesh, "-sweep.html"));
    FormWizard.open(TITLE, Topic.SWEEP, page::sweep, source, page);
  }

  @Override
  void fill(Form form) {
    stepM = form.optionalNumber("Step [m]", "between each pair of web frames");
    report = form.path("Report", proposed, Form.Browse.SAVE);
    fillShared(form, "none; or the one whose rule moments are compared with");
  }

  @Override
  void check() {
    structure();
    stepM.get();
    ship();
    if (!report.get().toString().endsWith(".html")) {
      throw new InputException("The report's name must end in .html.");
    }
  }

  private void sweep() {
    Supplier<Structure> structure = structure();

    OptionalDouble step = stepM.get();
    Optional<Path> ship = ship();
    Path file = report.get();
    List<Finding> read = new ArrayList<>();
    SweepResult result =
        compute(
            TITLE,
            progress -> {
              SweepResult swept =
                  Sweep.run(
                      structure.get(),
                      step,
                      ship.map(path -> ShipInput.read(path, false, read::add)),
                      progress);
              SweepReport.page(swept).leadFindings(read).write(file);
              return swept;
            });
    Reports.refresh(file);
    Ui.later(
        () ->
            Outcome.show(
                TITLE,
                result.verdict() == Verdict.PASS || SweepReport.status(result) == Status.PLAIN,
                SweepReport.verdict(result),
                SweepReport.text(result) + Text.findings(read),
                Outcome.report(file)));
  }
}
