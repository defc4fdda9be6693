package org.hogsag.report.collapse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.analysis.collapse.CollapseResult;
import org.hogsag.analysis.collapse.CollapseRun;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.analysis.collapse.Girder;
import org.hogsag.analysis.collapse.SecondOpinion;
import org.hogsag.analysis.collapse.SectionCollapse;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.collapse.CollapseCurve;
import org.hogsag.fe.collapse.CollapseCurve.Outcome;
import org.hogsag.fe.collapse.CollapseModel;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.CollapseSettings.Shells;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.collapse.RunEstimate;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.Text;

/** A collapse analysis in words, for the terminal, the report and the workbench. */
public final class CollapseText {
  private static final double MINUTE = 60;
  private static final double HOUR = 3600;

  private CollapseText() {}

  public static String of(CollapseResult result) {
    StringBuilder text = new StringBuilder();
    for (SectionCollapse section : result.sections()) {
      text.append("Section ").append(Text.oneLine(section.girder().title()));
      text.append(": nonlinear collapse by ").append(result.solver().label()).append("\n\n");
      text.append(moments(section).toText("  ")).append('\n');
      description(section).forEach(line -> text.append(Text.wrap("  ", line)));
      text.append('\n');
    }
    return text.append(Text.findings(result.findings()))
        .append(Text.unconfirmed(result.formulas()))
        .toString();
  }

  /** Of a study that is not run here. */
  public static String plan(CollapseStudy study, List<Path> decks) {
    StringBuilder text = new StringBuilder(Text.wrap("", estimate(study)));
    decks.forEach(deck -> text.append("Wrote ").append(deck).append('\n'));
    if (!decks.isEmpty()) {
      text.append("Run each deck, put its .dat file beside it, and use --read on the folder.\n");
    }
    return text.toString();
  }

  /** One sentence on what a study will take. */
  public static String estimate(CollapseStudy study) {
    RunEstimate estimate = study.estimate();
    return (study.runCount() == 1 ? "1 run of " : study.runCount() + " runs of ")
        + Numbers.grouped(estimate.elements(), 0)
        + " shells and about "
        + Numbers.grouped(estimate.equations(), 0)
        + " equations: "
        + needs(estimate);
  }

  static String needs(RunEstimate estimate) {
    double megabytes = estimate.memoryMB();
    return "CalculiX needs roughly "
        + duration(estimate.seconds())
        + " on one core, and "
        + (megabytes < 1000
            ? Numbers.plain(megabytes, 0) + " MB"
            : Numbers.grouped(megabytes / 1000, 1) + " GB")
        + " of memory for each run.";
  }

  private static String duration(double seconds) {
    if (seconds < 2 * MINUTE) {
      return Numbers.plain(Math.ceil(seconds / 5) * 5, 0) + " s";
    }
    return seconds < 2 * HOUR
        ? Numbers.plain(seconds / MINUTE, 0) + " min"
        : Numbers.grouped(seconds / HOUR, 0) + " h";
  }

  static Table moments(SectionCollapse section) {
    return moments(section, "Ultimate, FE", "Smith");
  }

  /** A lower bound stays out of the column of ultimate moments. */
  static Table moments(SecondOpinion section, String own, String other) {

    Table table =
        new Table()
            .text("Direction")
            .moment(own)
            .moment(other)
            .number("FE / " + other, "", 3)
            .text("The run");
    for (CollapseRun run : section.runs()) {
      table.markedRow(
          List.of(Outcome.PEAK, Outcome.PLATEAU).contains(run.curve().outcome())
              ? Status.PLAIN
              : Status.WARNING,
          Huls.word(run.direction()),
          run.curve().ultimateMomentKNm(),
          section.smith().curve(run.direction()).ultimateMomentKNm(),
          section.ratioToSmith(run),
          outcome(run.curve()));
    }
    return table;
  }

  /** How a run ended. */
  public static String outcome(CollapseCurve curve) {
    return switch (curve.outcome()) {
      case PEAK -> "passed its peak";
      case PLATEAU -> "levelled off";
      case RULE_CURVES_KEPT -> "partly on the rule's curves";
      case LOWER_BOUND ->
          "stopped early: lower bound " + Numbers.auto(curve.greatest().momentKNm()) + " kNm";
    };
  }

  /** Sentences on the model. */
  public static List<String> description(SectionCollapse section) {
    CollapseModel model = section.model();
    CollapseSettings settings = model.settings();
    List<String> lines = new ArrayList<>(girder(section.girder()));
    lines.add(
        "Model: "
            + settings.extent().label()
            + (settings.load().cargoKPa().isPresent() ? " and two halves, " : ", ")
            + Numbers.auto(model.lengthM())
            + " m long"
            + (model.halved() ? " and halved by symmetry; " : "; ")
            + Numbers.grouped(model.mesh().elementCount(), 0)
            + (settings.shells() == Shells.LINEAR ? " linear" : " quadratic")
            + " shells, "
            + settings.elementsPerSpacing()
            + " per spacing; net scantlings; no hardening.");
    lines.add(imperfections(settings.imperfections()));
    LateralLoad load = settings.load();
    load.draughtM()
        .ifPresent(
            draughtM ->
                lines.add(
                    "Sea pressure: to a draught of "
                        + Numbers.auto(draughtM)
                        + " m, on an empty hold."));
    load.cargoKPa()
        .ifPresent(
            kPa ->
                lines.add(
                    "Cargo pressure: "
                        + Numbers.auto(kPa)
                        + " kPa, on the flat inner bottom of the holds on either side."));
    if (!load.none()) {
      lines.add("Moments are the greatest along the model, with the pressure's share.");
    }
    lines.addAll(model.notes());
    return lines;
  }

  static List<String> girder(Girder girder) {
    List<String> lines = new ArrayList<>();
    girder
        .damage()
        .ifPresent(
            own ->
                lines.add(
                    "Damaged, "
                        + (own.heelDeg() == 0
                            ? "upright"
                            : "at a heel of " + Numbers.auto(own.heelDeg()) + " degrees")
                        + ". In both methods the neutral axis is free to rotate, so Smith's moment is not the rule's M_UD."));
    lines.add("Plastic moment: " + Numbers.moment(girder.smith().plasticMomentKNm()) + " kNm.");
    return lines;
  }

  static String imperfections(Imperfections scales) {
    return "Initial deformation: panel "
        + share(scales.panel(), "l/1000")
        + ", plate "
        + share(scales.plate(), "s/200")
        + ", stiffener "
        + share(scales.stiffener(), "l/1000")
        + (scales.residualStress() == 0
            ? ". No residual stress."
            : ". Residual stress: "
                + Numbers.auto(scales.residualStress())
                + " of yield in compression, in the plating.");
  }

  private static String share(double scale, String allowable) {
    if (scale == 0) {
      return "none";
    }
    return scale == 1 ? allowable : Numbers.auto(scale) + " x " + allowable;
  }
}
