package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hogsag.analysis.assess.AssessOptions;
import org.hogsag.analysis.assess.HoldStudy;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Revision;
import org.hogsag.ui.kit.Snapshot;

/** Which cases of a hold are assessed. */
final class AssessPage extends FormPage {
  static final String TITLE = "Assess Hold";

  private final LoadModelPage model;
  private final Hold proposed;
  private final Snapshot snapshot;
  private final List<Finding> read = new ArrayList<>();
  private LoadCasePlan plan;
  private CaseTable<LoadCase> table;
  private Supplier<Yields> yields;
  private Supplier<OptionalDouble> corrosionMm;
  private Supplier<Boolean> previewOnly;

  private AssessPage(LoadModelPage model, Hold proposed, Snapshot snapshot) {
    super("Cases to Assess", "");
    this.model = model;
    this.proposed = proposed;
    this.snapshot = snapshot;
  }

  static void open(Hold hold) {
    Snapshot snapshot = Snapshot.of(hold);
    LoadModelPage model = new LoadModelPage(snapshot.copyOf(hold), Optional.empty());
    AssessPage page = new AssessPage(model, hold, snapshot);
    FormWizard.open(TITLE, Topic.ASSESS, page::finish, model, page);
  }

  @Override
  void fill(Form form) {
    table = new CaseTable<>(form, this::validate);
    table.text("Case", 290, LoadCase::id);
    table.text("Kind", 75, each -> each.kind().id());
    table.text("Description", 520, LoadCase::title);
    previewOnly = form.check("Only show the mesh and its pressures; solve later");
    form.heading("For your own mesh");
    yields = MeshFields.yields(form);
    corrosionMm =
        form.optionalNumber(
            "Corrosion addition [mm]", "the total, of which the mesh has half taken off");
  }

  @Override
  void enter() {
    plan = null;
    table.show(List.of());
    read.clear();
    read.addAll(ShipValidator.findings(model.hold().getShip()));
    Function<Consumer<Finding>, LoadCasePlan> planner = model.planner();
    plan = compute("Planning", progress -> planner.apply(read::add));
    table.show(plan.cases());
  }

  @Override
  void check() {
    if (plan == null) {
      throw new InputException("There are no cases: go back, and mend the settings or the ship.");
    }
    options();
    setDescription(table.summary() + " They share one factorisation, so each adds little time.");
  }

  private AssessOptions options() {
    return new AssessOptions(yields.get(), corrosionMm.get(), AssessOptions.DEFAULT.threads());
  }

  private void finish() {
    Function<Progress, LoadOptions> source = model.source();
    LoadCasePlan planned = plan;
    List<LoadCase> cases = table.chosen();
    List<Finding> findings = List.copyOf(read);
    AssessOptions options = options();
    boolean solveNow = !previewOnly.get();
    Path folder = Reports.besideShip(proposed, "-assess-" + Reports.fileName(model.hold()));
    Revision.watch(proposed, HoldView::shipChanged);
    Jobs.run(
        "Meshing the hold",
        progress -> new HoldStudy(planned, cases, source.apply(progress), findings),
        study -> HoldView.open(new HoldView.Subject(study, options, snapshot, folder), solveNow));
  }
}
