package org.hogsag.analysis.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hogsag.analysis.batch.Parallel;
import org.hogsag.core.Progress;

/**
 * One search for the lightest whole numbers of steps whose margins are all at least zero. Linear
 * models only propose designs; each is then tried for real. In the design found, no variable can
 * lose a step.
 */
final class StepSearch {
  private static final int MAX_MODELS = 6;
  private static final int MOVES_PER_MODEL = 4;

  private final double[] weights;
  private final int[] least;
  private final int[] greatest;
  private final Function<int[], double[]> trial;
  private final Progress progress;
  private final Map<String, double[]> tried = new ConcurrentHashMap<>();
  private int[] best;

  /** The trial gives a design's margins, and is called from several threads. */
  StepSearch(
      double[] weights,
      int[] least,
      int[] greatest,
      Function<int[], double[]> trial,
      Progress progress) {
    this.weights = weights;
    this.least = least;
    this.greatest = greatest;
    this.trial = trial;
    this.progress = progress;
    best = least;
  }

  static double weight(double[] weights, int[] design) {
    double weight = 0;
    for (int i = 0; i < design.length; i++) {
      weight += weights[i] * design[i];
    }
    return weight;
  }

  /** The lightest design found that passes or, if none does, the one that falls least short. */
  int[] run() {
    if (shortfall(least) == 0) {
      return least;
    }
    offer(
        IntStream.range(0, least.length)
            .map(i -> Math.max(least[i], Math.min(greatest[i], 0)))
            .toArray());
    followModels();
    if (shortfall(best) > 0) {
      offer(greatest);
    }
    while (shortfall(best) == 0 && shedOneStep()) {
      progress.checkCancelled();
    }
    return best;
  }

  int trials() {
    return tried.size();
  }

  private void followModels() {
    int[] design = best;
    int reach = IntStream.range(0, least.length).map(i -> greatest[i] - least[i]).max().orElse(0);
    for (int round = 0; round < MAX_MODELS; round++) {
      int[] centre = design;
      LinearModel model =
          linearise(
              centre, progress.part(0.9 * round / MAX_MODELS, 0.9 * (round + 1) / MAX_MODELS));
      int[] low = shifted(centre, -reach);
      int[] high = shifted(centre, reach);
      for (int move = 0; move < MOVES_PER_MODEL; move++) {
        int[] next = model.movedTo(design, margins(design)).lightest(low, high, progress);
        if (Arrays.equals(next, design)) {
          break;
        }
        design = next;
        offer(design);
        if (shortfall(design) > 0 && move == MOVES_PER_MODEL - 2) {
          // The last move only adds, so that it ends on a design that passes.
          low = design;
          high = greatest;
        }
      }
      if (Arrays.equals(design, centre)) {
        return;
      }
      reach = Math.max(2, reach / 2);
    }
  }

  private LinearModel linearise(int[] centre, Progress part) {
    double[] here = margins(centre);
    List<double[]> slopes =
        Parallel.map(
            variables(),
            part,
            "Trying each strake",
            i -> {
              int to = centre[i] < greatest[i] ? centre[i] + 1 : Math.max(least[i], centre[i] - 1);
              double[] there = margins(LinearModel.with(centre, i, to));
              return IntStream.range(0, here.length)
                  .mapToDouble(m -> (there[m] - here[m]) * (to - centre[i]))
                  .toArray();
            });
    return new LinearModel(weights, centre, here, slopes.toArray(double[][]::new));
  }

  private boolean shedOneStep() {
    int[] from = best;
    List<int[]> thinner =
        variables().stream()
            .filter(i -> from[i] > least[i])
            .map(i -> LinearModel.with(from, i, from[i] - 1))
            .toList();
    Parallel.map(thinner, progress.part(0.9, 1), "Looking for steel to spare", this::margins);
    thinner.forEach(this::offer);
    return best != from;
  }

  private void offer(int[] design) {
    int order = Double.compare(shortfall(design), shortfall(best));
    if (order < 0 || order == 0 && weight(weights, design) < weight(weights, best)) {
      best = design;
    }
  }

  private double shortfall(int[] design) {
    return Math.max(0, -Arrays.stream(margins(design)).min().orElse(0));
  }

  private double[] margins(int[] design) {
    String key = Arrays.toString(design);
    if (!tried.containsKey(key)) {
      tried.put(key, trial.apply(design));
    }
    return tried.get(key);
  }

  private int[] shifted(int[] design, int steps) {
    return IntStream.range(0, design.length)
        .map(i -> Math.max(least[i], Math.min(greatest[i], design[i] + steps)))
        .toArray();
  }

  private List<Integer> variables() {
    return IntStream.range(0, least.length).boxed().toList();
  }
}
