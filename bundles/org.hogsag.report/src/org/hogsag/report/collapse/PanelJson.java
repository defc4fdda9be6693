package org.hogsag.report.collapse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.panels.CurveCache;
import org.hogsag.analysis.panels.PanelCollapse;
import org.hogsag.analysis.panels.PanelResult;
import org.hogsag.analysis.panels.PanelRow;
import org.hogsag.analysis.panels.PanelStudy;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.panels.PanelDeck;
import org.hogsag.fe.panels.PanelSettings;
import org.hogsag.report.Json;
import org.hogsag.smith.Direction;

/** What {@code collapse --method panels --json} prints: the keys of a whole section, and more. */
public final class PanelJson {
  private PanelJson() {}

  public static Json of(PanelResult result) {
    return new Json()
        .put("solver", DeckFormat.CALCULIX.id())
        .put("method", "panels")
        .put("panels_solved", result.solved())
        .put("panels_cached", result.cached())
        .put("sections", result.sections().stream().map(PanelJson::section).toList())
        .findings(result.findings())
        .unconfirmed(result.formulas());
  }

  /** Of a study that is not run. */
  public static Json plan(PanelStudy study, CurveCache cache) {
    return CollapseJson.plan(study.runCount(cache), study.estimate(cache), List.of());
  }

  private static Json section(PanelCollapse section) {
    PanelSettings settings = section.settings();
    PanelDeck largest = section.largest();
    Json model =
        CollapseJson.model(settings.imperfections(), settings.load(), PanelText.notes(section))
            .put("extent", CollapseJson.word(Extent.HALF_ONE_HALF))
            .put("length_m", largest.lengthM())
            .put("halved", largest.halved())
            .put("elements_per_spacing", settings.elementsPerSpacing())
            .put("elements", largest.elements());
    return CollapseJson.section(section, model)
        .put("fe_area_share", section.computedShare())
        .put("panels", section.rows().stream().map(PanelJson::panel).toList());
  }

  private static Json panel(PanelRow row) {
    Json json =
        new Json()
            .put("number", row.number())
            .put("members", row.members())
            .put("kind", CollapseJson.word(row.kind()))
            .put("scantlings", PanelText.scantlings(row.panel()))
            .put("pressure_kPa", row.panel().pressureKPa())
            .put("area_share", row.areaShare())
            .put("converged", row.curve().converged())
            .put("ultimate_stress_MPa", row.peakMPa())
            .put("rule_stress_MPa", row.rulePeakMPa())
            .put("ratio_to_rule", row.ratio())
            .put("flattered", row.flattered());
    for (Direction way : Direction.values()) {
      json.put(Huls.word(way) + "_change", Optional.ofNullable(row.effects().get(way)));
    }
    return json.put(
        "curve",
        IntStream.range(0, row.curve().strains().size()).mapToObj(i -> point(row, i)).toList());
  }

  private static Json point(PanelRow row, int i) {
    double strain = row.curve().strains().get(i);
    return new Json()
        .put("relative_strain", strain)
        .put("stress_MPa", row.curve().stresses().get(i) * row.yieldMPa())
        .put("rule_stress_MPa", row.ruleMPa(strain));
  }
}
