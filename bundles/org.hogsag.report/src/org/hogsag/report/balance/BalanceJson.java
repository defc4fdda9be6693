package org.hogsag.report.balance;

import java.util.Locale;
import java.util.Optional;
import org.hogsag.analysis.balance.BalanceResult;
import org.hogsag.analysis.balance.ConditionLoads;
import org.hogsag.analysis.balance.LimitUse;
import org.hogsag.analysis.balance.Sample;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.report.Json;
import org.hogsag.rules.BulkheadCorrection.Side;

/** A balance as JSON. The manual lists the keys, which are frozen. */
public final class BalanceJson {
  private BalanceJson() {}

  public static Json of(BalanceResult result) {
    return new Json()
        .put("ship", result.ship())
        .put("verdict", result.verdict().name().toLowerCase(Locale.ROOT))
        .put("notice", BalanceResult.NO_INSTRUMENT)
        .put("conditions", result.conditions().stream().map(BalanceJson::of).toList())
        .put("limits_proposed", result.proposed())
        .put("limits", result.limits().stream().map(BalanceJson::of).toList())
        .findings(result.findings())
        .unconfirmed(result.formulas());
  }

  private static Json of(ConditionLoads loads) {
    return new Json()
        .put("name", loads.name())
        .put("condition", loads.limits().label())
        .put("flooded_hold", loads.floodedHold())
        .put("displacement_t", loads.afloat().displacementT())
        .put("flood_water_t", loads.afloat().floodWaterT())
        .put("draught_aft_m", loads.waterline().aftDraughtM())
        .put("draught_fore_m", loads.waterline().foreDraughtM())
        .put("trim_m", loads.waterline().trimM())
        .put("hogging_kNm", Sample.greatest(loads.moments()).value())
        .put("sagging_kNm", Sample.least(loads.moments()).value())
        .put("moment_limit", of(loads.momentUse()))
        .put("shear_limit", of(loads.shearUse()))
        .put("bulkheads", loads.bulkheads().stream().map(BalanceJson::of).toList())
        .put(
            "stations",
            loads.afloat().stationsXM().stream().map(xM -> station(loads, xM)).toList());
  }

  private static Json station(ConditionLoads loads, double xM) {
    Afloat afloat = loads.afloat();
    return new Json()
        .put("x_m", xM)
        .put("weight_kN_per_m", afloat.weightKNPerM(xM))
        .put("buoyancy_kN_per_m", afloat.buoyancyKNPerM(xM))
        .put("load_kN_per_m", afloat.weightKNPerM(xM) - afloat.buoyancyKNPerM(xM))
        .put("shear_kN", afloat.shearKN(xM))
        .put("corrected_shear_kN", loads.correctedShearKN(xM))
        .put("moment_kNm", afloat.momentKNm(xM));
  }

  private static Optional<Json> of(LimitUse use) {
    return use.worst()
        .map(
            point ->
                new Json()
                    .put("utilisation", point.utilisation())
                    .put("x_m", point.xM())
                    .put("load", point.load())
                    .put("limit", point.limit())
                    .put("complete", use.complete()));
  }

  private static Json of(Side side) {
    return new Json()
        .put("hold", Labels.name(side.hold()))
        .put("end", side.foreEnd() ? "fore" : "aft")
        .put("x_m", side.xM())
        .put("shear_kN", side.uncorrectedKN())
        .put("corrected_shear_kN", side.corrected().value());
  }

  private static Json of(StillWaterLimits limits) {
    return new Json()
        .put("condition", limits.getCondition().getLiteral())
        .put("stations", limits.getStations().stream().map(BalanceJson::of).toList());
  }

  private static Json of(LimitStation station) {
    return new Json()
        .put("x_m", station.getXM())
        .put("hogging_kNm", station.getHoggingKNm())
        .put("sagging_kNm", station.getSaggingKNm())
        .put("positive_shear_kN", station.getPositiveShearKN())
        .put("negative_shear_kN", station.getNegativeShearKN());
  }
}
