package org.hogsag.analysis.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hogsag.core.Progress;
import org.junit.jupiter.api.Test;

class StepSearchTest {
  private static final int VARIABLES = 5;
  private static final int STEPS = 7;
  private static final int PROBLEMS = 25;

  @Test
  void matchesAnExhaustiveSearchOnLinearMargins() {
    Random random = new Random(3);
    for (int problem = 0; problem < PROBLEMS; problem++) {
      assertEquals(0, excess(random, 0), 1e-5, "problem " + problem);
    }
  }

  @Test
  void comesCloseToAnExhaustiveSearchOnCurvedMargins() {
    Random random = new Random(4);
    double[] excess =
        IntStream.range(0, PROBLEMS)
            .mapToDouble(problem -> excess(random, 0.02))
            .sorted()
            .toArray();
    assertEquals(0, excess[PROBLEMS * 8 / 10], 1e-5);
    assertTrue(excess[PROBLEMS - 1] < 1, "the worst is less than one heaviest step too heavy");
  }

  @Test
  void givesTheNearestDesignWhenNonePasses() {
    StepSearch search =
        new StepSearch(
            new double[] {1, 1, 1},
            new int[3],
            new int[] {4, 4, 4},
            design -> new double[] {-0.5 + 0.01 * design[0] - 0.01 * design[1]},
            Progress.NONE);
    assertArrayEquals(new int[] {4, 0, 0}, search.run());
  }

  /** How much heavier than the true optimum the design found is. No step weighs more than 1. */
  private static double excess(Random random, double curvature) {
    double[] weights = random.doubles(VARIABLES, 0.05, 1).toArray();
    double[][] slopes =
        IntStream.range(0, 3)
            .mapToObj(i -> random.doubles(VARIABLES, -0.002, 0.02).toArray())
            .toArray(double[][]::new);
    int[] feasible = random.ints(VARIABLES, -2, STEPS - 2).toArray();
    BiFunction<double[], int[], Double> capacity =
        (slope, design) ->
            IntStream.range(0, VARIABLES)
                .mapToDouble(i -> slope[i] * design[i] * (1 - curvature * design[i]))
                .sum();
    double[] demands =
        Arrays.stream(slopes)
            .mapToDouble(slope -> capacity.apply(slope, feasible) - 0.001)
            .toArray();
    Function<int[], double[]> margins =
        design ->
            IntStream.range(0, 3)
                .mapToDouble(m -> capacity.apply(slopes[m], design) - demands[m])
                .toArray();
    int[] found =
        new StepSearch(weights, filled(-2), filled(STEPS - 3), margins, Progress.NONE).run();
    assertTrue(Arrays.stream(margins.apply(found)).allMatch(margin -> margin >= 0));
    double lightest = StepSearch.weight(weights, found);
    int[] design = new int[VARIABLES];
    for (int code = 0; code < Math.pow(STEPS, VARIABLES); code++) {
      for (int i = 0, rest = code; i < VARIABLES; i++, rest /= STEPS) {
        design[i] = rest % STEPS - 2;
      }
      if (StepSearch.weight(weights, design) < lightest
          && Arrays.stream(margins.apply(design)).allMatch(margin -> margin >= 0)) {
        lightest = StepSearch.weight(weights, design);
      }
    }
    return StepSearch.weight(weights, found) - lightest;
  }

  private static int[] filled(int value) {
    return IntStream.range(0, VARIABLES).map(i -> value).toArray();
  }
}
