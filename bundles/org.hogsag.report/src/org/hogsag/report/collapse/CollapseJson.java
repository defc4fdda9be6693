package org.hogsag.report.collapse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hogsag.analysis.collapse.CollapseResult;
import org.hogsag.analysis.collapse.CollapseRun;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.analysis.collapse.DamageChoice;
import org.hogsag.analysis.collapse.SecondOpinion;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.fe.collapse.CollapseCurve;
import org.hogsag.fe.collapse.CollapseModel;
import org.hogsag.fe.collapse.CollapseSettings;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.LateralLoad;
import org.hogsag.fe.collapse.RunEstimate;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.report.Json;
import org.hogsag.smith.Direction;

/** What {@code collapse --json} prints. */
public final class CollapseJson {
  private CollapseJson() {}

  public static Json of(CollapseResult result) {
    return new Json()
        .put("solver", result.solver().id())
        .put("method", "section")
        .put(
            "sections",
            result.sections().stream().map(each -> section(each, model(each.model()))).toList())
        .findings(result.findings())
        .unconfirmed(result.formulas());
  }

  /** Of a study that is not run. */
  public static Json plan(CollapseStudy study, List<Path> decks) {
    return plan(study.runCount(), study.estimate(), decks);
  }

  static Json plan(int runs, RunEstimate estimate, List<Path> decks) {
    return new Json()
        .put(
            "estimate",
            new Json()
                .put("runs", runs)
                .put("nodes", estimate.nodes())
                .put("elements", estimate.elements())
                .put("equations", estimate.equations())
                .put("seconds", Math.round(estimate.seconds()))
                .put("memory_MB", Math.round(estimate.memoryMB())))
        .put("decks", decks.stream().map(Path::toString).toList());
  }

  static Json section(SecondOpinion section, Json model) {
    SectionProperties properties = section.smith().idealisation().properties();
    Json json =
        new Json()
            .put("name", section.name())
            .put("damage", section.girder().damage().map(DamageChoice::name))
            .put("heel_deg", section.girder().damage().map(DamageChoice.Own::heelDeg))
            .put("area_m2", properties.areaM2())
            .put("neutral_axis_m", properties.neutralAxisZM())
            .put("inertia_m4", properties.inertiaM4())
            .put("plastic_moment_kNm", section.smith().plasticMomentKNm());
    for (Direction direction : Direction.values()) {
      // The worst grounding of the other direction may lie elsewhere.
      boolean known =
          section.girder().damage().isEmpty() || section.girder().directions().contains(direction);
      json.put(
          Huls.word(direction),
          section
              .run(direction)
              .map(run -> run(section, run))
              .orElseGet(
                  () ->
                      new Json()
                          .put("ultimate_moment_kNm", Optional.empty())
                          .put("status", "not-run"))
              .put(
                  "smith_moment_kNm",
                  Optional.of(section.smith().curve(direction).ultimateMomentKNm())
                      .filter(any -> known)));
    }
    return json.put("model", model).findings(section.findings());
  }

  private static Json run(SecondOpinion section, CollapseRun run) {
    CollapseCurve curve = run.curve();
    return new Json()
        .put("ultimate_moment_kNm", curve.ultimateMomentKNm())
        .put("status", word(curve.outcome()))
        .put("greatest_moment_kNm", curve.greatest().momentKNm())
        .put("curvature_per_m", curve.greatest().curvaturePerM())
        .put("ratio_to_smith", section.ratioToSmith(run))
        .put("stiffness_ratio", section.stiffnessRatio(run))
        .put(
            "curve",
            curve.points().stream()
                .map(
                    step ->
                        new Json()
                            .put("curvature_per_m", step.curvaturePerM())
                            .put("moment_kNm", step.momentKNm()))
                .toList());
  }

  private static Json model(CollapseModel model) {
    CollapseSettings settings = model.settings();
    return model(settings.imperfections(), settings.load(), model.notes())
        .put("extent", word(settings.extent()))
        .put("length_m", model.lengthM())
        .put("halved", model.halved())
        .put("shells", word(settings.shells()))
        .put("elements_per_spacing", settings.elementsPerSpacing())
        .put("elements", model.mesh().elementCount());
  }

  static Json model(Imperfections scales, LateralLoad load, List<String> notes) {
    return new Json()
        .put("panel_imperfection", scales.panel())
        .put("plate_imperfection", scales.plate())
        .put("stiffener_imperfection", scales.stiffener())
        .put("residual_stress", scales.residualStress())
        .put("draught_m", load.draughtM())
        .put("cargo_pressure_kPa", load.cargoKPa())
        .put("notes", notes);
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
