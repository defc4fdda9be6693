package org.hogsag.report.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.rules.Condition;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;
import org.hogsag.smith.ElementCurve;
import org.hogsag.smith.FailureMode;
import org.hogsag.smith.SmithResult;

/** The charts of the check report. */
final class CheckCharts {
  private static final String CURVATURE = "Curvature (1/km)";
  private static final String MOMENT = "Moment (GNm, or 10⁶ kNm)";
  private static final int STATIONS = 200;
  private static final int STRAINS = 100;
  private static final double LAST_STRAIN = 2.5;

  private CheckCharts() {}

  /** Both curves, their peaks, and the M_U that the worst case of each direction needs. */
  static Chart momentCurvature(SectionCheck section) {
    Chart chart = new Chart(CURVATURE, MOMENT);
    for (Direction direction : Direction.values()) {
      SmithResult result = section.huls().curve(direction);
      String word = Huls.word(direction);
      curve(chart, word, result, Ink.of(direction));
      section.checks().stream()
          .filter(
              check ->
                  check.criterion().kind() == Kind.ULTIMATE
                      && check.criterion().direction().equals(word))
          .mapToDouble(Check::utilisation)
          .max()
          .ifPresent(
              utilisation -> {
                double needed = utilisation * result.ultimateMomentKNm() / 1e6;
                double last = 1e3 * result.points().get(result.points().size() - 1).curvaturePerM();
                chart
                    .dashed(
                        "needed in " + word, new double[] {0, last}, new double[] {needed, needed})
                    .colour(Ink.of(direction));
              });
    }
    return chart;
  }

  static Chart neutralAxis(SectionCheck section) {
    Chart chart = new Chart(CURVATURE, "Neutral axis above the baseline (m)").fitAxes();
    for (Direction direction : Direction.values()) {
      SmithResult result = section.huls().curve(direction);
      chart
          .line(
              Huls.word(direction),
              curvatures(result),
              values(result, point -> point.neutralAxis().zM()))
          .colour(Ink.of(direction));
    }
    return chart;
  }

  /** The intact curves, and those after each damage with a fixed and a free axis. */
  static Chart damaged(SectionCheck section, List<ResidualCase> damages) {
    Chart chart = new Chart(CURVATURE, MOMENT);
    curve(chart, "intact", section.huls().hogging(), Ink.FAINT);
    curve(chart, "", section.huls().sagging(), Ink.FAINT);
    for (ResidualCase damage : damages) {
      boolean named = damage.direction() == Direction.HOGGING;
      Ink colour = damage.kind() == ResidualCase.Kind.GROUNDING ? Ink.GREEN : Ink.VERMILION;
      curve(chart, named ? damage.kind().label() : "", damage.fixedAxis(), colour);
      damage
          .freeAxis()
          .ifPresent(
              free ->
                  chart
                      .dashed(named ? "the same, free axis" : "", curvatures(free), moments(free))
                      .colour(colour));
    }
    return chart;
  }

  /** Every load-end shortening curve of one element. */
  static Chart shortening(ElementCurve curve) {
    Chart chart = new Chart("Shortening / yield strain", "Compressive stress (N/mm²)");
    double[] strains =
        IntStream.rangeClosed(0, STRAINS)
            .mapToDouble(step -> LAST_STRAIN * step / STRAINS)
            .toArray();
    for (FailureMode mode : curve.modes()) {
      double[] stresses =
          IntStream.rangeClosed(0, STRAINS)
              .mapToDouble(
                  step ->
                      step == 0
                          ? 0
                          : curve.compressionMPa(mode, strains[step] * curve.yieldStrain()))
              .toArray();
      chart.line(mode.label(), strains, stresses);
    }
    return chart;
  }

  /** The wave load at sea and each condition's still-water load, along the length. */
  static Chart loads(GirderLoads loads, List<Condition> conditions, boolean shear) {
    Chart chart = new Chart("x (m)", shear ? "Shear force (MN)" : MOMENT);
    double scale = shear ? 1e3 : 1e6;
    double lengthM = loads.dimensions().lengthM();
    for (Sense sense : Sense.values()) {
      along(
          chart,
          sense == Sense.POSITIVE ? "wave" : "",
          Ink.TEXT,
          lengthM,
          scale,
          xM ->
              Optional.of(
                  (shear
                          ? loads.waveShear(Condition.SEAGOING, xM, sense)
                          : loads.waveMoment(Condition.SEAGOING, xM, sense))
                      .value()));
    }
    for (Condition condition : conditions) {
      String name = condition.label();
      for (Sense sense : Sense.values()) {
        boolean drawn =
            along(
                chart,
                name,
                Ink.series(condition.ordinal()),
                lengthM,
                scale,
                xM ->
                    (shear
                            ? loads.stillWaterShear(condition, xM, sense)
                            : loads.stillWaterMoment(condition, xM, sense))
                        .map(StillWater::value));
        name = drawn ? "" : name;
      }
    }
    return chart;
  }

  /** Draws a load where it exists, and says whether it exists anywhere. */
  private static boolean along(
      Chart chart,
      String name,
      Ink colour,
      double lengthM,
      double scale,
      DoubleFunction<Optional<Double>> load) {
    List<double[]> points = new ArrayList<>();
    for (int station = 0; station <= STATIONS; station++) {
      double xM = lengthM * station / STATIONS;
      load.apply(xM).ifPresent(value -> points.add(new double[] {xM, value / scale}));
    }
    if (points.stream().allMatch(point -> point[1] == 0)) {
      return false;
    }
    double[] xs = points.stream().mapToDouble(point -> point[0]).toArray();
    double[] ys = points.stream().mapToDouble(point -> point[1]).toArray();
    (points.size() == 1 ? chart.points(name, xs, ys) : chart.line(name, xs, ys)).colour(colour);
    return true;
  }

  private static void curve(Chart chart, String name, SmithResult result, Ink colour) {
    chart.line(name, curvatures(result), moments(result)).colour(colour);
    chart
        .points(
            "",
            new double[] {1e3 * result.peak().curvaturePerM()},
            new double[] {result.peak().momentKNm() / 1e6})
        .colour(colour);
  }

  private static double[] curvatures(SmithResult result) {
    return values(result, point -> 1e3 * point.curvaturePerM());
  }

  private static double[] moments(SmithResult result) {
    return values(result, point -> point.momentKNm() / 1e6);
  }

  private static double[] values(SmithResult result, ToDoubleFunction<CurvePoint> value) {
    return result.points().stream().mapToDouble(value).toArray();
  }
}
