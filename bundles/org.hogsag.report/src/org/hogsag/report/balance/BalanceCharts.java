package org.hogsag.report.balance;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.hogsag.analysis.balance.ConditionLoads;
import org.hogsag.analysis.balance.Sample;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.ShipPackage.Literals;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.rules.Condition;

/** Load, shear and moment along the ship. */
public final class BalanceCharts {
  private static final String X = "x [m]";

  /** Just aft of a station, where a load that jumps has its other value. */
  private static final double BEFORE_M = 1e-6;

  private BalanceCharts() {}

  static Chart load(ConditionLoads loads) {
    List<Double> stations = loads.afloat().stationsXM();
    double[] xs =
        stations.stream()
            .flatMapToDouble(xM -> DoubleStream.of(xM - BEFORE_M, xM))
            .skip(1)
            .toArray();
    return new Chart(X, "Load [MN/m]")
        .line("weight", xs, thousands(xs, loads.afloat()::weightKNPerM))
        .colour(Ink.ORANGE)
        .line("buoyancy", xs, thousands(xs, loads.afloat()::buoyancyKNPerM))
        .colour(Ink.BLUE);
  }

  public static Chart shear(ConditionLoads loads, List<StillWaterLimits> limits) {
    Chart chart = new Chart(X, "Shear force [MN]");
    boolean corrected =
        loads.bulkheads().stream()
            .anyMatch(side -> side.corrected().value() != side.uncorrectedKN());
    if (corrected) {
      double[] xs = loads.moments().stream().mapToDouble(Sample::xM).toArray();
      chart
          .line("uncorrected", xs, thousands(xs, loads.afloat()::shearKN))
          .colour(Ink.FAINT)
          .width(1);
    }
    curve(chart, corrected ? "corrected" : "shear", loads.shears());
    return limit(
        chart,
        loads,
        limits,
        Literals.LIMIT_STATION__POSITIVE_SHEAR_KN,
        Literals.LIMIT_STATION__NEGATIVE_SHEAR_KN);
  }

  public static Chart moment(ConditionLoads loads, List<StillWaterLimits> limits) {
    Chart chart = new Chart(X, "Moment, hogging + [MNm]");
    curve(chart, "moment", loads.moments());
    return limit(
        chart,
        loads,
        limits,
        Literals.LIMIT_STATION__HOGGING_KNM,
        Literals.LIMIT_STATION__SAGGING_KNM);
  }

  private static void curve(Chart chart, String label, List<Sample> samples) {
    chart
        .line(
            label,
            samples.stream().mapToDouble(Sample::xM).toArray(),
            samples.stream().mapToDouble(sample -> sample.value() / 1000).toArray())
        .colour(Ink.BLUE);
  }

  private static Chart limit(
      Chart chart, ConditionLoads loads, List<StillWaterLimits> all, EAttribute... values) {
    String label = loads.limits().label() + " limit";
    for (StillWaterLimits limits : all) {
      for (EAttribute value : values) {
        List<LimitStation> given =
            limits.getStations().stream().filter(station -> station.eIsSet(value)).toList();
        if (Condition.of(limits.getCondition()) == loads.limits() && given.size() > 1) {
          chart
              .dashed(
                  label,
                  given.stream().mapToDouble(LimitStation::getXM).toArray(),
                  given.stream()
                      .mapToDouble(station -> (Double) station.eGet(value) / 1000)
                      .toArray())
              .colour(Ink.VERMILION);
          label = "";
        }
      }
    }
    return chart;
  }

  private static double[] thousands(double[] xs, DoubleUnaryOperator curve) {
    return DoubleStream.of(xs).map(xM -> curve.applyAsDouble(xM) / 1000).toArray();
  }
}
