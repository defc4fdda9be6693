package org.hogsag.ui.fe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.loadcases.DeckSize;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.loadcases.LoadCaseFiles;
import org.hogsag.report.loadcases.LoadCaseText;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Remarks;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Widgets;

/** Shows the cases and their targets, and writes those that the user keeps. */
final class LoadPreviewPage extends FormPage {
  static final String TITLE = "Generate FEA Load Cases";

  private final LoadModelPage model;
  private final Snapshot snapshot;
  private LoadCasePlan plan;
  private Optional<DeckSize> size = Optional.empty();
  private List<Finding> inputFindings = List.of();
  private CaseTable<LoadCase> table;
  private Text notes;

  private LoadPreviewPage(LoadModelPage model, Snapshot snapshot) {
    super("Load Cases", "");
    this.model = model;
    this.snapshot = snapshot;
  }

  static void open(Hold hold) {
    Snapshot snapshot = Snapshot.of(hold);
    LoadModelPage model =
        new LoadModelPage(
            snapshot.copyOf(hold), Optional.of(Reports.besideShip(hold, "-loadcases")));
    LoadPreviewPage preview = new LoadPreviewPage(model, snapshot);
    FormWizard.open(TITLE, Topic.LOAD_CASES, preview::write, model, preview);
  }

  /** The hold at the section; for a section that is in none, the middle one. */
  static Hold holdAt(Section section) {
    Ship ship = section.getShip();
    if (ship == null || ship.getHolds().isEmpty()) {
      throw new InputException(
          "Load cases need the ship's particulars and holds. "
              + (ShipDocument.of(section).isPresent()
                  ? "Add them on the editor's pages."
                  : "The modeler that supplies this section gives no holds."));
    }
    Double xM = section.getXM();
    List<Hold> holds = ship.getHolds();
    return holds.stream()
        .filter(hold -> xM != null && hold.getAftXM() <= xM && xM <= hold.getForeXM())
        .findFirst()
        .orElse(holds.get(holds.size() / 2));
  }

  @Override
  void fill(Form form) {
    table = new CaseTable<>(form, this::validate);
    table.selector("Select Short Set", each -> plan.isShort(each));
    table.button("Export Combinations...", this::exportCombinations);
    table.text("Case", 290, LoadCase::id);
    table.text("Kind", 75, each -> each.kind().id());
    table.number("x [m]", 1, each -> each.target().xM());
    table.number("Moment [kNm]", 0, each -> each.target().momentKNm());
    table.number("Shear [kN]", 0, each -> each.target().setShearKN().orElse(Double.NaN));
    table.number("Horizontal [kNm]", 0, each -> each.target().horizontalKNm());
    table.number("Torque [kNm]", 0, each -> each.target().torqueKNm().orElse(Double.NaN));
    table.text("Description", 520, LoadCase::title);
    notes = form.notes(5);
  }

  @Override
  void enter() {
    plan = null;
    table.show(List.of());
    notes.setText("");
    List<String> lines = new ArrayList<>();
    Function<Consumer<Finding>, LoadCasePlan> planner = model.planner();
    List<Finding> findings = new ArrayList<>();
    LoadModelPage.Choice choice = model.choice();
    LoadCasePlan planned = compute("Planning", progress -> planner.apply(findings::add));
    size = compute("Meshing", progress -> choice.size(planned, progress));
    plan = planned;
    inputFindings = List.copyOf(findings);
    findings.addAll(plan.findings());
    table.show(plan.cases());
    lines.add(plan.basis());
    Finding.gravestFirst(findings).forEach(finding -> lines.add(finding.labelled()));
    plan.assumptions().forEach(assumed -> lines.add("Assumed: " + assumed));
    Widgets.setText(
        notes,
        new Remarks(
            lines, plan.cases().stream().flatMap(each -> each.formulas().stream()).toList()));
  }

  @Override
  void check() {
    if (plan == null) {
      throw new InputException("There are no cases: go back, and mend the settings or the ship.");
    }
    String summary =
        table.summary()
            + size.map(
                    known ->
                        " Their decks take about "
                            + megabytes(known.megabytes(table.chosen()))
                            + " MB.")
                .orElse("")
            + " The columns are their targets; hogging is positive.";
    setDescription(summary);
    boolean taken = Files.exists(model.choice().folder().resolve(CaseFile.NAME));
    setMessage(
        taken ? summary + "\nThe folder already has load cases, and Finish replaces them." : null,
        WARNING);
  }

  private static String megabytes(double exact) {
    return Numbers.auto(Numbers.round(exact, 2));
  }

  private void exportCombinations() {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFileName("combinations.csv");
    dialog.setOverwrite(true);
    String file = plan == null ? null : dialog.open();
    if (file != null) {
      AtomicFiles.writeString(Path.of(file), plan.rules().combinations());
    }
  }

  private void write() {
    List<Finding> findings = inputFindings;
    LoadModelPage.Choice choice = model.choice();
    List<LoadCase> cases = table.chosen();
    LoadCasePlan planned = plan;
    FolderJobs.run(
        TITLE,
        choice.folder(),
        progress -> choice.write(planned, cases, findings, progress),
        this::done);
  }

  private void done(WrittenCases written) {
    Path folder = written.directory();

    List<Outcome.Step> steps = new ArrayList<>();
    steps.add(
        new Outcome.Step(
            "Open Summary", () -> Reports.open(folder.resolve(LoadCaseFiles.SUMMARY))));
    if (written.exporter().id().equals(DeckFormat.CALCULIX.id())) {
      steps.add(new Outcome.Step("Solve...", () -> SolvePage.open(folder.toString())));
    }
    String count =
        LoadCaseText.count(written.results().stream().map(CaseResult::loadCase).toList());
    Outcome.show(
        TITLE,
        snapshot,
        written.warnings().isEmpty(),
        "Wrote " + count + ".",
        LoadCaseText.of(written),
        steps.toArray(Outcome.Step[]::new));
  }
}
