package org.hogsag.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.importers.ShipInput;
import org.hogsag.smith.Cancellation;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithElement;
import org.hogsag.smith.SmithResult;
import org.hogsag.smith.SmithSection;
import org.hogsag.smith.SmithSettings;
import org.hogsag.smith.SmithSolver;
import org.hogsag.smith.Stepping;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Hogging and sagging of the reference bulk carrier, 300 steps each, against {@link PlainSmith}.
 */
@State(Scope.Benchmark)
public class SmithBenchmark {
  private static final double LEAST_RATIO = 30;
  private static final double GREATEST_DIFFERENCE = 0.0005;
  private static final SmithSettings SETTINGS =
      SmithSettings.DEFAULT.with(Stepping.THREE_HUNDRED_STEPS);

  private final List<SmithElement> elements =
      Huls.idealise(
              ShipInput.read(
                      Path.of(
                          System.getProperty("hogsag.root", "."),
                          "tests/data/reference/bulk-carrier-half.csv"),
                      true)
                  .getSections()
                  .get(0))
          .smith()
          .elements();
  private final double stepPerM = product().get(0).points().get(1).curvaturePerM();

  /** From the element list, so that making the curves and their tables is timed too. */
  @Benchmark
  public List<SmithResult> product() {
    SmithSection section = SmithSection.of(elements, SETTINGS);
    return List.of(
        SmithSolver.solve(section, Direction.HOGGING, Cancellation.NONE),
        SmithSolver.solve(section, Direction.SAGGING, Cancellation.NONE));
  }

  @Benchmark
  public double[] baseline() {
    PlainSmith plain = new PlainSmith(elements, SETTINGS);
    return new double[] {plain.ultimateMomentKNm(stepPerM), plain.ultimateMomentKNm(-stepPerM)};
  }

  @Benchmark
  public List<SmithResult> freeAxis() {
    SmithSection section = SmithSection.of(elements, SETTINGS);
    return List.of(
        SmithSolver.solveFreeAxis(section, Direction.HOGGING, 15, Cancellation.NONE),
        SmithSolver.solveFreeAxis(section, Direction.SAGGING, 15, Cancellation.NONE));
  }

  /** Exits with 1 if the product is too slow or its moments differ too much. */
  public static void main(String[] args) throws RunnerException {
    Map<String, Jmh.Cost> costs = Jmh.run(SmithBenchmark.class);
    SmithBenchmark benchmark = new SmithBenchmark();
    List<SmithResult> product = benchmark.product();
    double[] baseline = benchmark.baseline();
    double ratio = costs.get("baseline").timeMs() / costs.get("product").timeMs();
    boolean met = ratio >= LEAST_RATIO;
    System.out.printf(Locale.ROOT, "%n%d elements, one thread%n", benchmark.elements.size());
    costs.forEach(
        (name, cost) -> System.out.printf(Locale.ROOT, "%-9s %8.3f ms%n", name, cost.timeMs()));
    System.out.printf(Locale.ROOT, "The product is %.1f times faster than the baseline%n", ratio);
    for (int i = 0; i < baseline.length; i++) {
      SmithResult result = product.get(i);
      double difference = result.ultimateMomentKNm() / baseline[i] - 1;
      met &= Math.abs(difference) <= GREATEST_DIFFERENCE;
      System.out.printf(
          Locale.ROOT,
          "%s, %d points: product %,.0f kNm, baseline %,.0f kNm, %+.4f %%%n",
          result.direction(),
          result.points().size(),
          result.ultimateMomentKNm(),
          baseline[i],
          100 * difference);
    }
    System.exit(met ? 0 : 1);
  }
}
