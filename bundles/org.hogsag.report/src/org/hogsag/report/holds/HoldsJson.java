package org.hogsag.report.holds;

import java.util.List;
import org.hogsag.analysis.holds.FloodedBulkhead;
import org.hogsag.analysis.holds.FloodedBulkhead.Case;
import org.hogsag.analysis.holds.HoldCurves;
import org.hogsag.analysis.holds.HoldsResult;
import org.hogsag.report.Json;
import org.hogsag.rules.holds.BulkheadLoad;
import org.hogsag.rules.holds.MassCurve;
import org.hogsag.rules.holds.MassLimits;

/** What {@code holds --json} prints. */
public final class HoldsJson {
  private HoldsJson() {}

  public static Json of(HoldsResult result) {
    return new Json()
        .put("ship", result.ship())
        .put("notation", result.notation())
        .put("scantling_draught_m", result.scantlingDraughtM())
        .put("mass_curves", result.curves().stream().map(HoldsJson::curves).toList())
        .put("flooded_bulkheads", result.bulkheads().stream().map(HoldsJson::bulkhead).toList())
        .put("not_computed", result.notComputed())
        .put("assumptions", result.assumptions())
        .findings(result.findings())
        .unconfirmed(result.formulas());
  }

  private static Json curves(HoldCurves curves) {
    MassLimits limits = curves.limits();
    return new Json()
        .put("holds", curves.holds())
        .put("seagoing", band(limits.seaMaximum(), limits.seaMinimum()))
        .put("harbour", band(limits.harbourMaximum(), limits.harbourMinimum()))
        .put(
            "loading_conditions",
            curves.loadings().stream()
                .map(
                    loading ->
                        new Json()
                            .put("name", loading.condition())
                            .put("draught_m", loading.draughtM())
                            .put("mass_t", loading.massT())
                            .put("permitted", curves.permits(loading)))
                .toList());
  }

  private static Json band(MassCurve maximum, MassCurve minimum) {
    return new Json().put("maximum", corners(maximum)).put("minimum", corners(minimum));
  }

  private static List<Json> corners(MassCurve curve) {
    return curve.corners().stream()
        .map(corner -> new Json().put("draught_m", corner.draughtM()).put("mass_t", corner.massT()))
        .toList();
  }

  private static Json bulkhead(FloodedBulkhead bulkhead) {
    return new Json()
        .put("hold", bulkhead.hold())
        .put("bulkhead", bulkhead.end())
        .put("governing", bulkhead.governing().name())
        .put("highest_pressure_kN_per_m2", bulkhead.highestPressureKPa())
        .put("cases", bulkhead.cases().stream().map(each -> flooded(bulkhead, each)).toList());
  }

  private static Json flooded(FloodedBulkhead bulkhead, Case of) {
    BulkheadLoad load = of.load();
    return new Json()
        .put("name", of.name())
        .put("mass_t", of.massT())
        .put("density_t_per_m3", HoldsTables.ofCargo(of, load.densityTPerM3()))
        .put("repose_deg", HoldsTables.ofCargo(of, load.reposeDeg()))
        .put("flood_level_m", load.floodZM())
        .put("cargo_top_m", HoldsTables.ofCargo(of, load.cargoZM()))
        .put("foot_m", load.footZM())
        .put("relieved", load.relieved())
        .put("foot_pressure_kN_per_m2", load.footPressureKPa())
        .put("force_kN_per_m", load.forceKNPerM())
        .put("force_kN", bulkhead.forceKN(of));
  }
}
