package org.hogsag.ui.fe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.HoldStudy;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.analysis.assess.MemberResult;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.pictures.Scale;
import org.hogsag.report.assess.ElementText;
import org.hogsag.report.assess.HoldColours;
import org.hogsag.report.mesh.Bands;
import org.hogsag.report.mesh.MeshScene;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Widgets;

/** One hold in 3D, with the choice of what is drawn and how it is coloured. */
final class HoldScreen extends Composite {
  private static final List<String> PARTS =
      List.of(
          "Mid hold, port half",
          "Mid hold, starboard half",
          "Mid hold",
          "Three holds, port half",
          "Three holds");
  private static final String HINT =
      "Click an element for its numbers, or a member for its worst element. Drag to turn, Shift-drag to move, and use the wheel to zoom.";

  private final HoldStudy study;
  private final Mesh mesh;
  private final Combo colours;
  private final Combo cases;
  private final Combo parts;
  private final MemberList members;
  private final MeshCanvas canvas;
  private final Text facts;
  private Optional<Assessment> result = Optional.empty();
  private int picked = -1;

  /** Of each element, over all cases. Empty until a job has found them. */
  private double[] greatestPressuresKPa = {};

  private Optional<Job> pressureJob = Optional.empty();

  HoldScreen(Composite parent, HoldStudy study) {
    super(parent, SWT.NONE);
    this.study = study;
    mesh = study.mesh();
    GridLayoutFactory.fillDefaults().applyTo(this);
    Composite bar = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    colours =
        combo(
            bar,
            "Colour:",
            List.of(HoldColours.THICKNESS.label(), HoldColours.PRESSURE.label()),
            this::recolour);
    cases =
        combo(
            bar,
            "Case:",
            Stream.concat(Stream.of("Envelope"), study.cases().stream().map(LoadCase::id)).toList(),
            this::changeCase);
    parts = combo(bar, "Show:", PARTS, this::changePart);
    SashForm sash = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    canvas = new MeshCanvas(sash, this::pick);
    Widgets.button(bar, "Fit", canvas::fit);
    Composite side = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(side);
    members = new MemberList(side, this::redrawScene, this::pickWorst);
    facts = Widgets.notes(side);
    GridDataFactory.fillDefaults().hint(1, 8 * facts.getLineHeight()).applyTo(facts);
    sash.setWeights(62, 38);
    addListener(SWT.Dispose, event -> pressureJob.ifPresent(Job::cancel));
    listMembers();
    redrawScene();
  }

  void show(Assessment solved) {
    result = Optional.of(solved);
    colours.setItems(
        Stream.of(HoldColours.values()).map(HoldColours::label).toArray(String[]::new));
    colours.select(HoldColours.YIELD.ordinal());
    colours.requestLayout();
    cases.select(0);
    changeCase();
  }

  @Override
  public boolean setFocus() {
    return canvas.setFocus();
  }

  private static Combo combo(Composite bar, String label, List<String> items, Runnable changed) {
    new Label(bar, SWT.NONE).setText(label);
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> changed.run());
    return combo;
  }

  private HoldColours colouring() {
    return HoldColours.values()[colours.getSelectionIndex()];
  }

  private Optional<LoadCase> chosenCase() {
    return cases.getSelectionIndex() < 1
        ? Optional.empty()
        : Optional.of(study.cases().get(cases.getSelectionIndex() - 1));
  }

  private IntPredicate shown() {
    String part = parts.getText();
    int side = part.contains("port half") ? 1 : part.contains("starboard") ? -1 : 0;
    boolean all = part.startsWith("Three");
    return element ->
        (all || study.isJudged(element))
            && members.shows(study.model().members().of(element))
            && side * mesh.centroidM(element).getY() >= -1e-6;
  }

  private void changePart() {
    redrawScene();
    canvas.fit();
  }

  private void changeCase() {
    listMembers();
    recolour();
  }

  private void listMembers() {
    int index = cases.getSelectionIndex() - 1;
    members.show(
        result
            .map(it -> index < 0 ? it.members() : it.cases().get(index).members())
            .orElse(List.of()),
        study.model().members().all());
  }

  private void redrawScene() {
    canvas.show(new MeshScene(mesh, shown(), node -> Vector3D.ZERO));
    recolour();
  }

  private void recolour() {
    double[] values = values(colouring());
    Scale scale = colouring().scale(values, shown());
    Bands bands = Bands.of(scale);
    canvas.colour(element -> bands.ink(values[element]), colouring().legend(scale));
    pick(picked);
  }

  private double[] values(HoldColours by) {
    if (by.measure().isPresent()) {
      return result.orElseThrow().values(by.measure().get(), chosenCase());
    }
    double[] pressures = by == HoldColours.PRESSURE ? pressuresKPa() : new double[0];
    double[] values = new double[mesh.elementCount()];
    Arrays.fill(values, Double.NaN);
    for (int element = 0; element < values.length; element++) {
      if (by == HoldColours.THICKNESS && mesh.property(element) instanceof Property.Shell shell) {
        values[element] = shell.thicknessMm();
      } else if (element < pressures.length && pressures[element] > 0) {
        values[element] = pressures[element];
      }
    }
    return values;
  }

  private double[] pressuresKPa() {
    if (chosenCase().isPresent()) {
      return study.greatestPressuresKPa(List.of(chosenCase().get()), Progress.NONE);
    }

    if (greatestPressuresKPa.length == 0
        && pressureJob.filter(job -> job.getState() != Job.NONE).isEmpty()) {
      pressureJob =
          Optional.of(
              Jobs.run(
                  "Finding the greatest pressures",
                  progress -> study.greatestPressuresKPa(study.cases(), progress),
                  found -> {
                    greatestPressuresKPa = found;
                    if (!isDisposed()) {
                      recolour();
                    }
                  }));
    }
    return greatestPressuresKPa;
  }

  /** The other half is shown too if the element lies there. */
  private void pickWorst(MemberResult member) {
    Measure measure = colouring() == HoldColours.BUCKLING ? Measure.BUCKLING : Measure.YIELD;
    member
        .worst(measure)
        .or(member::yielding)
        .ifPresent(
            reading -> {
              if (members.shows(member.member()) && !shown().test(reading.element())) {
                parts.select(mesh.centroidM(reading.element()).getY() < 0 ? 1 : 0);
                changePart();
              }
              pick(reading.element());
            });
  }

  private void pick(int element) {
    picked = element;
    canvas.mark(element);
    List<String> lines = new ArrayList<>();
    if (element < 0) {
      lines.add(HINT);
      result.map(Assessment::findings).orElse(study.findings()).stream()
          .sorted(Comparator.comparing(Finding::severity).reversed())
          .map(Finding::asRemark)
          .forEach(lines::add);
    } else {
      lines.addAll(ElementText.geometry(study, element));
      double[] pressures =
          mesh.isShell(element) && (chosenCase().isPresent() || colouring() == HoldColours.PRESSURE)
              ? pressuresKPa()
              : new double[0];
      if (pressures.length > 0) {
        lines.add(
            (chosenCase().isPresent() ? "Net pressure " : "Greatest net pressure ")
                + Numbers.plain(pressures[element], 1)
                + " kN/m\u00b2");
      }
      result.ifPresent(solved -> lines.addAll(ElementText.results(solved, element, chosenCase())));
    }
    Widgets.setText(facts, String.join("\n", lines));
  }
}
