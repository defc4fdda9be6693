package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.collapse.CollapseResult;
import org.hogsag.analysis.collapse.CollapseRun;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.analysis.collapse.SecondOpinion;
import org.hogsag.analysis.collapse.SectionCollapse;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.panels.CurveCache;
import org.hogsag.analysis.panels.PanelCollapse;
import org.hogsag.analysis.panels.PanelResult;
import org.hogsag.analysis.panels.PanelStudy;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.collapse.CollapseCurve;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.collapse.CollapsePage;
import org.hogsag.report.collapse.CollapseText;
import org.hogsag.report.collapse.PanelPage;
import org.hogsag.report.collapse.PanelText;
import org.hogsag.smith.Direction;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.ExtraCurve;

/** Shows what a collapse run will cost; then runs it, writes its decks, or reads its results. */
final class CollapseRunPage extends FormPage {
  static final String TITLE = "Nonlinear Collapse";
  private static final String REPORT = "collapse.html";

  private enum Task {
    RUN("Run CalculiX here"),
    CALCULIX("Only write CalculiX decks"),
    ABAQUS("Only write Abaqus decks"),
    READ("Read the results of decks written earlier, with their own settings");

    private final String label;

    Task(String label) {
      this.label = label;
    }
  }

  private final Section section;
  private final Snapshot snapshot;
  private final CollapseModelPage model;
  private CollapseStudy study;
  private PanelStudy panels;
  private Text estimate;
  private Supplier<Task> task;
  private Supplier<Path> folder;
  private Supplier<Optional<Path>> solver;
  private Supplier<Integer> threads;

  private CollapseRunPage(Section section) {
    super("Run", "After a cancel, the folder keeps the finished panels, or the curve so far.");
    this.section = section;
    snapshot = Snapshot.of(section);
    model = new CollapseModelPage(section);
  }

  static void open(Section section) {
    CollapseRunPage page = new CollapseRunPage(section);
    FormWizard.open(TITLE, Topic.COLLAPSE, page::start, page.model, page);
  }

  @Override
  void fill(Form form) {
    estimate = form.notes(4);
    task = form.choice("Task", List.of(Task.values()), 0, each -> each.label);
    folder = form.path("Folder", proposedFolder().toString(), Form.Browse.FOLDER);
    solver = SolvePage.solverField(form);
    threads = SolvePage.threadsField(form);
  }

  /** The runs of one section must not replace those of another. */
  private Path proposedFolder() {
    Ship ship = section.getShip();
    boolean several = ShipDocument.of(section).isPresent() && ship.getSections().size() > 1;
    return Reports.besideShip(
        section, (several ? "-" + Reports.fileName(section) : "") + "-collapse");
  }

  @Override
  void enter() {
    study = null;
    panels = null;
    estimate.setText("");
    List<Direction> directions = model.directions();
    DamageChoice damage = model.damage();
    List<Section> copy = List.of(snapshot.copyOf(section));
    if (model.byPanels()) {
      PanelSettings settings = model.panelSettings();
      panels =
          compute(
              "Finding the panels", progress -> PanelStudy.of(copy, damage, settings, directions));
    } else {
      CollapseSettings settings = model.settings();
      study = compute("Meshing", progress -> CollapseStudy.of(copy, damage, settings, directions));
      estimate.setText(CollapseText.estimate(study));
    }
  }

  @Override
  void check() {
    CurveCache cache = new CurveCache(folder.get());
    if (study == null && panels == null) {
      throw new InputException("There is no model: go back, and mend the settings or the section.");
    }
    if (panels != null) {
      estimate.setText(PanelText.estimate(panels, cache));
      if (task.get() != Task.RUN) {
        throw new InputException(
            "Panels are only run here. Finished ones in the folder are reused.");
      }
    }
    if (task.get() == Task.RUN && (panels == null || panels.runCount(cache) > 0)) {
      calculix();
    }
  }

  private Calculix calculix() {
    return Calculix.find(solver.get()).withThreads(threads.get());
  }

  private void start() {
    Path directory = folder.get();
    if (panels != null) {
      runPanels(panels, directory);
      return;
    }
    CollapseStudy chosen = study;
    switch (task.get()) {
      case RUN -> {
        Calculix calculix = calculix();
        report(directory, progress -> chosen.run(directory, calculix, progress));
      }
      case READ ->
          report(
              directory,
              progress -> CollapseStudy.read(snapshot.copyOf(section).getShip(), directory));
      case CALCULIX -> write(chosen, directory, DeckFormat.CALCULIX);
      case ABAQUS -> write(chosen, directory, DeckFormat.ABAQUS);
    }
  }

  private void runPanels(PanelStudy chosen, Path directory) {
    Path report = directory.resolve("panels.html");
    String name = Labels.name(section);
    Optional<Path> program = solver.get();
    int cores = threads.get();
    FolderJobs.run(
        TITLE,
        directory,
        progress -> {
          PanelResult result =
              chosen.run(
                  directory,
                  new CurveCache(directory),
                  () -> Calculix.find(program).withThreads(cores),
                  progress);
          PanelPage.of(name, result).write(report);
          return result;
        },
        result -> {
          for (PanelCollapse each : result.sections()) {
            if (snapshot.isCurrent()) {
              each.runs().forEach(run -> plot("Panels' FE curves", each, run));
            }
            Outcome.show(
                TITLE,
                snapshot,
                each.warnings().isEmpty(),
                PanelText.headline(each),
                parent -> PanelCurves.create(parent, each),
                Outcome.report(report));
          }
        });
  }

  private void write(CollapseStudy chosen, Path directory, DeckFormat format) {
    FolderJobs.run(
        TITLE,
        directory,
        progress -> CollapseText.plan(chosen, chosen.write(directory, format)),
        text -> Outcome.show(TITLE, snapshot, true, "The decks are in " + directory + ".", text));
  }

  private void report(Path directory, Function<Progress, CollapseResult> work) {
    Path report = directory.resolve(REPORT);
    String name = Labels.name(section);
    FolderJobs.run(
        TITLE,
        directory,
        progress -> {
          CollapseResult result = work.apply(progress);
          CollapsePage.of(name, result).write(report);
          return result;
        },
        result -> {
          List<SectionCollapse> shown =
              result.sections().stream()
                  .filter(
                      each ->
                          snapshot.isCurrent()
                              && each.name().equals(name)
                              && !each.runs().isEmpty())
                  .toList();
          shown.forEach(each -> each.runs().forEach(run -> plot("Nonlinear FE", each, run)));
          Outcome.show(
              TITLE,
              snapshot,
              result.warnings().isEmpty(),
              shown.isEmpty()
                  ? "The curves are in the report."
                  : "The Results view shows the curves beside Smith's.",
              CollapseText.of(result),
              Outcome.report(report));
        });
  }

  private void plot(String method, SecondOpinion opinion, CollapseRun run) {
    List<CollapseCurve.Step> steps = run.curve().points();
    String label =
        method
            + ", "
            + Huls.word(run.direction())
            + opinion.girder().damage().map(own -> ", after " + own.name()).orElse("")
            + switch (run.curve().outcome()) {
              case PEAK, PLATEAU -> "";
              case LOWER_BOUND -> " (lower bound)";
              case RULE_CURVES_KEPT -> " (partly the rule's)";
            };
    CurrentSection.show(section)
        .addCurve(
            new ExtraCurve(
                label,
                steps.stream().mapToDouble(CollapseCurve.Step::curvaturePerM).toArray(),
                steps.stream().mapToDouble(CollapseCurve.Step::momentKNm).toArray(),
                snapshot));
  }
}
