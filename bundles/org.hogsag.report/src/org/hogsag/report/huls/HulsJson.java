package org.hogsag.report.huls;

import java.util.List;
import java.util.Locale;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.idealisation.GirderProperties;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.model.geometry.Point;
import org.hogsag.report.Json;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.SmithResult;
import org.hogsag.smith.SolverStatus;

/** What {@code huls --json} prints. */
public final class HulsJson {
  private HulsJson() {}

  public static Json of(List<HulsResult> results) {
    return new Json()
        .put("sections", results.stream().map(HulsJson::section).toList())
        .findings(
            results.stream()
                .flatMap(result -> result.findingsWithin(result.place()).stream())
                .toList())
        .unconfirmed(results.stream().flatMap(result -> result.formulas().stream()).toList());
  }

  private static Json section(HulsResult result) {
    Idealisation idealisation = result.idealisation();
    SectionProperties properties = idealisation.properties();
    Json counts = new Json();
    for (ElementKind kind : ElementKind.values()) {
      counts.put(kind.name().toLowerCase(Locale.ROOT), HulsTables.count(idealisation, kind));
    }
    return new Json()
        .put("name", result.name())
        .put("rule_set", result.ruleSet())
        .put("torsional_form", idealisation.smith().settings().torsionalForm().name())
        .put("area_m2", properties.areaM2())
        .put("neutral_axis_m", properties.neutralAxisZM())
        .put("inertia_m4", properties.inertiaM4())
        .put("horizontal_inertia_m4", properties.horizontalInertiaM4())
        .put(
            "properties",
            new Json()
                .put("gross", properties(GirderProperties.gross(idealisation.topology())))
                .put("net", properties(GirderProperties.net(idealisation.topology()))))
        .put("plastic_moment_kNm", result.plasticMomentKNm())
        .put("hogging", peak(result.hogging()))
        .put("sagging", peak(result.sagging()))
        .put("elements", counts)
        .findings(result.findings());
  }

  private static Json properties(GirderProperties girder) {
    return new Json()
        .put("area_m2", girder.elastic().areaM2())
        .put("neutral_axis_m", girder.elastic().neutralAxisZM())
        .put("inertia_m4", girder.elastic().inertiaM4())
        .put("horizontal_inertia_m4", girder.elastic().horizontalInertiaM4())
        .put("deck_modulus_m3", girder.deckModulusM3())
        .put("keel_modulus_m3", girder.keelModulusM3())
        .put("shear_centre_y_m", girder.shearCentre().map(Point::yM))
        .put("shear_centre_z_m", girder.shearCentre().map(Point::zM))
        .put("weight_t_per_m", girder.weightTPerM());
  }

  /** The ultimate moment of a run, with how it ended. */
  public static Json peak(SmithResult run) {
    return new Json()
        .put("ultimate_moment_kNm", run.ultimateMomentKNm())
        .put("curvature_per_m", run.peak().curvaturePerM())
        .put("neutral_axis_m", run.peak().neutralAxis().zM())
        .put("earlier_peak_kNm", run.earlierPeak().map(CurvePoint::momentKNm))
        .put("largest_residual_kN", run.largestResidualKN())
        .put("status", status(run.status()));
  }

  public static String status(SolverStatus status) {
    return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
