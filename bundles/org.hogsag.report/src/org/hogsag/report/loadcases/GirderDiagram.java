package org.hogsag.report.loadcases;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.core.units.Numbers;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.apply.StationForces;

/**
 * One hull girder force along the model, before and after adjustment. A summary has about a
 * thousand of these, which rules out the chart library.
 */
final class GirderDiagram {
  // The plot area, within the 730 x 260 of the template.
  private static final int LEFT = 80;
  private static final int RIGHT = 700;
  private static final int TOP = 34;
  private static final int BOTTOM = 228;

  private static final int TICKS = 4;

  private final MeshLoader loader;
  private final CaseResult result;
  private final ToDoubleFunction<StationForces> force;
  private final double step;
  private final double low;
  private final double high;

  /**
   * @param force in kN or kNm; it is shown in thousands
   */
  GirderDiagram(MeshLoader loader, CaseResult result, ToDoubleFunction<StationForces> force) {
    this.loader = loader;
    this.result = result;
    this.force = force;
    DoubleSummaryStatistics range =
        Stream.concat(result.before().stream(), result.after().stream())
            .mapToDouble(force)
            .summaryStatistics();
    range.accept(0);
    double rough = Math.max(1000, (range.getMax() - range.getMin()) / TICKS);
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
    low = step * Math.floor(range.getMin() / step);
    high = Math.max(low + step, step * Math.ceil(range.getMax() / step));
  }

  Map<String, ?> values(String title, List<Double> bulkheadsM) {
    List<Map<String, ?>> levels = new ArrayList<>();
    for (double value = low; value < high + step / 2; value += step) {
      levels.add(Map.of("at", y(value), "text", Numbers.grouped(value / 1000, 0)));
    }
    List<Map<String, ?>> bulkheads =
        bulkheadsM.stream()
            .filter(xM -> x(xM) >= LEFT && x(xM) <= RIGHT)
            .<Map<String, ?>>map(xM -> Map.of("at", x(xM), "text", Numbers.plain(xM, 1)))
            .toList();
    return Map.of(
        "name", title,
        "levels", levels,
        "bulkheads", bulkheads,
        "zero", y(0),
        "before", points(result.before()),
        "after", points(result.after()),
        "x", x(result.xM()),
        "y", y(force.applyAsDouble(result.achieved())));
  }

  private String points(List<StationForces> forces) {
    return IntStream.range(0, forces.size())
        .mapToObj(
            at ->
                x(loader.stationsM().get(at))
                    + ","
                    + Numbers.plain(exactY(force.applyAsDouble(forces.get(at))), 1))
        .collect(Collectors.joining(" "));
  }

  private long x(double xM) {
    double aftM = loader.boundaries().aftXM();
    return Math.round(LEFT + (RIGHT - LEFT) * (xM - aftM) / (loader.boundaries().foreXM() - aftM));
  }

  private long y(double value) {
    return Math.round(exactY(value));
  }

  private double exactY(double value) {
    return BOTTOM + (TOP - BOTTOM) * (value - low) / (high - low);
  }
}
