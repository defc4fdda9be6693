package org.hogsag.report.collapse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.collapse.CollapseRun;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.panels.CurveCache;
import org.hogsag.analysis.panels.PanelCollapse;
import org.hogsag.analysis.panels.PanelResult;
import org.hogsag.analysis.panels.PanelRow;
import org.hogsag.analysis.panels.PanelStudy;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.panels.Panel;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.Text;
import org.hogsag.smith.Direction;
import org.hogsag.smith.Stiffener;

/** The panel method in words, for the terminal, the report and the workbench. */
public final class PanelText {
  private static final int LONGEST_NAME = 34;

  private PanelText() {}

  public static String of(PanelResult result) {
    StringBuilder text = new StringBuilder();
    for (PanelCollapse section : result.sections()) {
      text.append("Section ").append(Text.oneLine(section.girder().title()));
      text.append(": Smith's method on the panels' curves from CalculiX\n\n");
      text.append(moments(section).toText("  ")).append('\n');
      text.append(Text.wrap("  ", flattery(section))).append('\n');
      text.append(panels(section, false).toText("  ")).append('\n');
      description(section).forEach(line -> text.append(Text.wrap("  ", line)));
      text.append('\n');
    }
    return text.append(Text.findings(result.findings()))
        .append(Text.unconfirmed(result.formulas()))
        .toString();
  }

  static Table moments(PanelCollapse section) {
    return CollapseText.moments(section, "On FE curves", "Rule");
  }

  /** The moments beside the rule's, a line each. */
  public static String headline(PanelCollapse section) {
    List<String> lines =
        new ArrayList<>(
            List.of("Section " + section.girder().title() + ", on the panels' FE curves"));
    for (CollapseRun run : section.runs()) {
      lines.add(
          "Mu in "
              + Huls.word(run.direction())
              + ": "
              + Numbers.moment(run.curve().greatest().momentKNm())
              + " kNm, which is "
              + Numbers.plain(100 * section.ratioToSmith(run).orElseThrow(), 1)
              + " % of the rule's "
              + Numbers.moment(section.smith().curve(run.direction()).ultimateMomentKNm())
              + " kNm.");
    }
    if (!section.notConverged().isEmpty()) {
      lines.add("Some panels did not converge and keep the rule's curve, so this may be too high.");
    }
    return String.join("\n", lines);
  }

  /** All that is said beside the table, a line each, and the gravest first. */
  public static String remarks(PanelCollapse section) {
    List<String> lines = new ArrayList<>(List.of(flattery(section)));
    Finding.gravestFirst(section.findings()).forEach(finding -> lines.add(finding.labelled()));
    lines.addAll(description(section));
    return String.join("\n", lines);
  }

  /** One sentence on what a study will take. */
  public static String estimate(PanelStudy study, CurveCache cache) {
    int runs = study.runCount(cache);
    String panels = "Distinct panels: " + study.panelCount();
    return runs == 0
        ? panels + ", all in the cache."
        : panels + ", with " + runs + " to run. " + CollapseText.needs(study.estimate(cache));
  }

  /** Which panels the rule flatters, and how many keep its curve. */
  public static String flattery(PanelCollapse section) {
    List<PanelRow> flattered = ordered(section).stream().filter(PanelRow::flattered).toList();
    String margin =
        "by over "
            + Numbers.plain(100 * PanelRow.FLATTERY, 0)
            + " % at the peak or "
            + Numbers.plain(100 * PanelRow.COSTLY, 0)
            + " % of Mu";
    String kept =
        section.notConverged().isEmpty()
            ? ""
            : section.notConverged().size()
                + " of "
                + section.rows().size()
                + " panels did not converge and keep the rule's curve, so the FE moments may be too high. ";
    if (flattered.isEmpty()) {
      return kept
          + "The rule flatters no "
          + (kept.isEmpty() ? "" : "other ")
          + "panel "
          + margin
          + ".";
    }
    return kept
        + "The rule flatters "
        + flattered.size()
        + " of "
        + section.rows().size()
        + " panels "
        + margin
        + ", with "
        + Numbers.plain(100 * flattered.stream().mapToDouble(PanelRow::areaShare).sum(), 0)
        + " % of the area. Of those, panel "
        + flattered.get(0).label()
        + " costs Mu most.";
  }

  /** Those that did not converge, and then those that cost the ultimate moment most. */
  public static List<PanelRow> ordered(PanelCollapse section) {
    return section.rows().stream()
        .sorted(
            Comparator.comparingDouble(
                row -> row.effects().values().stream().min(Double::compare).orElse(-1.0)))
        .toList();
  }

  /**
   * In the order of {@link #ordered}.
   *
   * @param wide with the scantlings, and whole names
   */
  public static Table panels(PanelCollapse section, boolean wide) {
    Table table = new Table().number("No.", "", 0).text("Panel");
    if (wide) {
      table.text("Net scantlings, mm").number("Area", "%", 1);
    }
    table.number("Rule", "N/mm2", 0).number("FE", "N/mm2", 0).number("FE / rule", "", 2);
    List<Direction> directions = section.girder().directions();
    directions.forEach(way -> table.number("Mu " + Huls.word(way).substring(0, 3), "%", 1));
    table.text("The rule");
    for (PanelRow row : ordered(section)) {
      List<Object> cells =
          new ArrayList<>(List.of(row.number(), wide ? row.name() : shortName(row)));
      if (wide) {
        cells.addAll(List.of(scantlings(row.panel()), 100 * row.areaShare()));
      }
      cells.addAll(List.of(row.rulePeakMPa(), row.peakMPa(), row.ratio()));
      directions.forEach(
          way -> cells.add(Optional.ofNullable(row.effects().get(way)).map(share -> 100 * share)));
      cells.add(row.curve().converged() ? row.flattered() ? "flatters" : "" : "is kept");
      table.markedRow(row.curve().converged() ? Status.PLAIN : Status.WARNING, cells.toArray());
    }
    return table;
  }

  private static String shortName(PanelRow row) {
    String name = row.name();
    return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 3) + "..." : name;
  }

  /** Such as "850 x 18.5, T 250x12.5+125x14.5, span 2,580". */
  public static String scantlings(Panel panel) {
    return Numbers.auto(1e3 * panel.plating().breadthM())
        + " x "
        + Numbers.trimmed(panel.plating().thicknessMm(), 2)
        + panel.stiffener().map(bar -> ", " + profile(bar)).orElse("")
        + (panel.support() == Panel.Support.SNIPED_STIFFENER ? " sniped" : "")
        + (panel.support() == Panel.Support.ONE_JUNCTION ? ", free edge" : "")
        + ", span "
        + Numbers.auto(1e3 * panel.spanM())
        + (panel.pressureKPa() == 0 ? "" : ", " + Numbers.plain(panel.pressureKPa(), 0) + " kPa");
  }

  private static String profile(Stiffener bar) {
    String web =
        Numbers.trimmed(bar.webHeightMm(), 1) + "x" + Numbers.trimmed(bar.webThicknessMm(), 2);
    return bar.shape() == Stiffener.Shape.FLAT
        ? "FB " + web
        : (bar.shape() == Stiffener.Shape.TEE ? "T " : "L ")
            + web
            + "+"
            + Numbers.trimmed(bar.flangeBreadthMm(), 1)
            + "x"
            + Numbers.trimmed(bar.flangeThicknessMm(), 2);
  }

  /** Sentences on the columns and the model. */
  static List<String> description(PanelCollapse section) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Rule and FE are the peaks of the curves. Mu is the change if that panel alone takes its FE curve.");
    lines.addAll(CollapseText.girder(section.girder()));
    lines.add(
        "Model: each panel over two bays, with "
            + section.settings().elementsPerSpacing()
            + " quadratic elements per spacing; net scantlings; no hardening.");
    lines.add(CollapseText.imperfections(section.settings().imperfections()));
    lines.addAll(notes(section));
    return lines;
  }

  /** What the result does not cover. */
  static List<String> notes(PanelCollapse section) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "FE curves cover "
            + Numbers.plain(Math.floor(100 * section.computedShare() + 1e-6), 0)
            + " % of the area, in compression. The rule's curves serve in tension, and for bilges and forced corners.");
    if (section.girder().damage().isPresent()) {
      notes.add(
          "As in the rule, a panel that the damage cuts keeps its intact curve unless it loses its longitudinal. That may flatter it.");
    }
    LateralLoad load = section.settings().load();
    load.draughtM()
        .ifPresent(
            draughtM ->
                notes.add(
                    "Sea pressure: to a draught of "
                        + Numbers.auto(draughtM)
                        + " m, rounded up to quarters of that at the keel."));
    load.cargoKPa()
        .ifPresent(
            kPa ->
                notes.add(
                    "Cargo pressure: " + Numbers.auto(kPa) + " kPa, on the flat inner bottom."));
    notes.add(
        "Frames and junctions do not give way, so the double bottom does not bend: gamma_DB still applies.");
    if (section.smith().idealisation().topology().longitudinals().stream()
        .anyMatch(bar -> bar.trippingSpanM() < bar.segment().spanM())) {
      notes.add("Tripping brackets are left out.");
    }
    return notes;
  }
}
