package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.hogsag.analysis.assess.Assess;
import org.hogsag.analysis.assess.AssessOptions;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.HoldStudy;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.assess.AssessFiles;
import org.hogsag.report.assess.AssessText;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;

/** Shows a hold's mesh and pressures, solves it, and then shows the results. */
public final class HoldView extends ViewPart {
  static final String ID = "org.hogsag.ui.fe.hold";

  /** What is shown, and what solving it needs. */
  record Subject(HoldStudy study, AssessOptions options, Snapshot snapshot, Path folder) {}

  private Composite body;
  private Label headline;
  private Label detail;
  private IAction solve;
  private IAction report;
  private Optional<Subject> subject = Optional.empty();
  private Optional<HoldScreen> screen = Optional.empty();
  private Optional<Assessment> result = Optional.empty();
  private Optional<Job> running = Optional.empty();

  static void open(Subject subject, boolean solveNow) {
    Ui.reveal(ID);
    if (Ui.page().findView(ID) instanceof HoldView view) {
      Ui.page().activate(view);
      view.show(subject);
      if (solveNow) {
        view.solveOrCancel();
      }
    }
  }

  /** Has the view, if it is open, see whether its ship has changed. */
  static void shipChanged() {
    Ui.later(
        () -> {
          if (Ui.page().findView(ID) instanceof HoldView view) {
            view.describe();
          }
        });
  }

  @Override
  public void createPartControl(Composite parent) {
    body = parent;
    Help.attach(parent, Topic.ASSESS);
    GridLayoutFactory.swtDefaults().applyTo(parent);
    headline = Widgets.heading(parent, 0);
    detail = Widgets.paragraph(parent);
    solve = Actions.of("Solve", this::solveOrCancel);
    report = Actions.of("Write Report", this::writeReport);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(solve);
    tools.add(report);
    describe();
  }

  @Override
  public void setFocus() {
    screen.map(Composite.class::cast).orElse(body).setFocus();
  }

  @Override
  public void dispose() {
    running.ifPresent(Job::cancel);
    super.dispose();
  }

  private void show(Subject next) {
    running.ifPresent(Job::cancel);
    running = Optional.empty();
    screen.ifPresent(HoldScreen::dispose);
    subject = Optional.of(next);
    result = Optional.empty();
    HoldScreen made = new HoldScreen(body, next.study());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(made);
    screen = Optional.of(made);
    describe();
    body.layout(true, true);
  }

  private boolean isSolving() {
    return running.filter(job -> job.getState() != Job.NONE).isPresent();
  }

  private void solveOrCancel() {
    if (isSolving()) {
      running.ifPresent(Job::cancel);
      return;
    }
    Subject solved = subject.orElseThrow();
    Job job =
        Jobs.create(
            AssessPage.TITLE,
            progress -> Assess.run(solved.study(), solved.options(), progress),
            found -> {
              if (!body.isDisposed() && subject.equals(Optional.of(solved))) {
                result = Optional.of(found);
                screen.ifPresent(it -> it.show(found));
                describe();
              }
            },
            failure -> Ui.showError(AssessPage.TITLE, failure));
    job.addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(this::describe)));
    running = Optional.of(job);
    job.schedule();
    describe();
  }

  private void writeReport() {
    Assessment solved = result.orElseThrow();
    Subject of = subject.orElseThrow();
    FolderJobs.run(
        "Writing the assessment",
        of.folder(),
        progress -> {
          AssessFiles.clear(of.folder());
          return AssessFiles.write(solved, of.folder(), false);
        },
        page ->
            Outcome.show(
                AssessPage.TITLE,
                of.snapshot(),
                solved.passed(),
                "Wrote the report, the JSON and the envelope for ParaView to " + of.folder() + ".",
                AssessText.of(solved),
                Outcome.report(page)));
  }

  private void describe() {
    if (body.isDisposed()) {
      return;
    }
    solve.setText(isSolving() && result.isEmpty() ? "Cancel" : "Solve");
    solve.setEnabled(subject.isPresent() && result.isEmpty());
    report.setEnabled(result.isPresent());
    if (subject.isEmpty()) {
      Widgets.setText(headline, "No hold has been assessed");
      Widgets.setText(detail, "Right-click a hold or a section, and choose Assess Hold.");
      return;
    }
    HoldStudy study = subject.get().study();
    String state =
        result.map(it -> it.verdict().name()).orElse(isSolving() ? "solving..." : "not solved");
    boolean current = subject.get().snapshot().isCurrent();
    Widgets.setText(
        headline,
        AssessText.title(study)
            + ": "
            + (current ? state : "out of date, as the ship has changed (it was: " + state + ")"));
    Widgets.setText(
        detail,
        result
            .map(AssessText::verdict)
            .orElse(
                Numbers.grouped(study.mesh().elementCount(), 0)
                    + " elements. Cases of "
                    + study.plan().loadRules()
                    + ": "
                    + study.cases().size()
                    + "."));
  }
}
