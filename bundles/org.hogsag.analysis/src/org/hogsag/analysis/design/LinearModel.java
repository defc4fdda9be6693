package org.hogsag.analysis.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.hogsag.core.Progress;

/**
 * Margins taken as linear in whole-numbered variables about one design, and the lightest design
 * that they allow. Branch and bound over the simplex method. A shortfall is allowed at a high
 * price, so there is always an answer.
 */
final class LinearModel {
  /** The simplex method's tolerances are absolute, so margins are given to it in thousandths. */
  private static final double SCALE = 1000;

  /** The price of a shortfall of one thousandth, in weights of a step on every variable. */
  private static final double PRICE = 1000;

  private static final double WHOLE = 1e-6;
  private static final int MAX_NODES = 1000;
  private static final int MAX_PIVOTS = 10_000;

  private final double[] weights;
  private final int[] centre;
  private final double[] margins;
  private final double[][] slopes;
  private final double price;

  /** A box of designs, with the best real-valued one in it. */
  private record Node(int[] least, int[] greatest, double[] point, double bound) {}

  /** The slopes are by variable, then by margin. */
  LinearModel(double[] weights, int[] centre, double[] margins, double[][] slopes) {
    this.weights = weights;
    this.centre = centre;
    this.margins = margins;
    this.slopes = slopes;
    price = PRICE * Arrays.stream(weights).sum();
  }

  /** The same slopes about another design. */
  LinearModel movedTo(int[] design, double[] marginsThere) {
    return new LinearModel(weights, design, marginsThere, slopes);
  }

  int[] lightest(int[] least, int[] greatest, Progress progress) {
    int[] best = centre;
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    relax(least, greatest).ifPresent(open::add);
    for (int visited = 0;
        visited < MAX_NODES && !open.isEmpty() && open.peek().bound() < cost(best) - WHOLE;
        visited++) {
      progress.checkCancelled();
      Node node = open.poll();
      int[] rounded =
          Arrays.stream(node.point()).mapToInt(value -> (int) Math.ceil(value - WHOLE)).toArray();
      if (cost(rounded) < cost(best)) {
        best = rounded;
      }
      // Settling the heaviest variable first leaves the light ones to fill the gap.
      int split =
          IntStream.range(0, rounded.length)
              .filter(i -> rounded[i] - node.point()[i] > WHOLE)
              .boxed()
              .max(Comparator.comparingDouble(i -> weights[i]))
              .orElse(-1);
      if (split >= 0) {
        relax(node.least(), with(node.greatest(), split, rounded[split] - 1)).ifPresent(open::add);
        relax(with(node.least(), split, rounded[split]), node.greatest()).ifPresent(open::add);
      }
    }
    return best;
  }

  static int[] with(int[] design, int variable, int value) {
    int[] changed = design.clone();
    changed[variable] = value;
    return changed;
  }

  private double cost(int[] design) {
    double shortfall = 0;
    for (int margin = 0; margin < margins.length; margin++) {
      shortfall = Math.max(shortfall, -marginAt(margin, design));
    }
    return StepSearch.weight(weights, design) + price * SCALE * shortfall;
  }

  private double marginAt(int margin, int[] design) {
    double value = margins[margin];
    for (int i = 0; i < design.length; i++) {
      value += slopes[i][margin] * (design[i] - centre[i]);
    }
    return value;
  }

  /** The unknowns are the steps above the least design, and last the shortfall. */
  private Optional<Node> relax(int[] least, int[] greatest) {
    int count = weights.length;
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] only = new double[count + 1];
      only[i] = 1;
      constraints.add(new LinearConstraint(only, Relationship.LEQ, greatest[i] - least[i]));
    }
    for (int margin = 0; margin < margins.length; margin++) {
      double[] row = new double[count + 1];
      double atLeast = SCALE * marginAt(margin, least);
      double lowest = atLeast;
      for (int i = 0; i < count; i++) {
        row[i] = SCALE * slopes[i][margin];
        lowest += Math.min(0, row[i] * (greatest[i] - least[i]));
      }
      row[count] = 1;
      if (lowest < 0) {
        constraints.add(new LinearConstraint(row, Relationship.GEQ, -atLeast));
      }
    }
    double[] objective = Arrays.copyOf(weights, count + 1);
    objective[count] = price;
    try {
      PointValuePair found =
          new SimplexSolver()
              .optimize(
                  new MaxIter(MAX_PIVOTS),
                  new LinearObjectiveFunction(objective, StepSearch.weight(weights, least)),
                  new LinearConstraintSet(constraints),
                  new NonNegativeConstraint(true));
      double[] point = new double[count];
      Arrays.setAll(
          point, i -> Math.max(least[i], Math.min(greatest[i], least[i] + found.getPointRef()[i])));
      return Optional.of(new Node(least, greatest, point, found.getValue()));
    } catch (MathIllegalStateException e) {
      // Round-off defeated the simplex method. Leaving this box out can cost steel, but never a
      // check.
      return Optional.empty();
    }
  }
}
