package org.hogsag.smith;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * One run: steps the curvature past the peak, then refines the peak on the rule's formulas. Used
 * once.
 */
final class CurveTracer {
  /** The moment must fall by this share before the highest point counts as a peak. */
  private static final double DROP = 1e-3;

  /** Of the curvature at the peak. */
  private static final double PEAK_TOLERANCE = 1e-5;

  private static final int MAX_PEAK_EVALUATIONS = 200;

  private final SmithSection section;
  private final Bending bending;
  private final Equilibrium equilibrium;
  private final Steps steps;
  private final double skew;
  private final List<State> states = new ArrayList<>();

  CurveTracer(SmithSection section, Bending bending, int maxIterations) {
    this.section = section;
    this.bending = bending;
    Fibres fibres = new Fibres(section, bending);
    skew = bending.free() ? fibres.elasticSkew() : 0;
    steps = Steps.of(section, bending, fibres, skew);
    equilibrium = new Equilibrium(fibres, bending.free(), maxIterations);
  }

  SmithResult trace(Cancellation cancellation) {
    SolverStatus status = march(cancellation);
    if (status.hasCapacity() && !settleHighest()) {
      status = SolverStatus.NOT_CONVERGED;
    }
    if (status == SolverStatus.PEAK_FOUND || status == SolverStatus.STOPPED_AFTER_PEAK) {
      refinePeak();
    }
    List<CurvePoint> points = new ArrayList<>(states.size());
    NeutralAxis elastic =
        bending.point(new State(1, 0, skew, 0, 0, 0, true), section).neutralAxis();
    points.add(new CurvePoint(0, 0, 0, 0, elastic, 0, new StrainPlane(0, 0, 0)));
    for (int i = 1; i < states.size(); i++) {
      points.add(bending.point(states.get(i), section));
    }
    return new SmithResult(section, bending.direction(), status, points, highest());
  }

  private SolverStatus march(Cancellation cancellation) {
    State last = new State(0, 0, 0, 0, 0, 0, true);
    states.add(last);
    double axialRate = 0;
    double lateralRate = skew;
    double highest = 0;
    // The peak at which the run would have ended, had the curve not been rising again.
    double passedPeak = 0;
    for (int step = 1; step <= steps.last(); step++) {
      cancellation.check();
      double curvature = steps.curvature(step);
      double change = curvature - last.curvature();
      Optional<State> balanced =
          equilibrium.solve(
              curvature,
              last.axial() + axialRate * change,
              last.lateral() + lateralRate * change,
              false);
      if (passedPeak > 0 && (balanced.isEmpty() || step > steps.lastOfRecovery())) {
        endBelow(passedPeak);
        return SolverStatus.PEAK_FOUND;
      }
      if (balanced.isEmpty()) {
        return hasDropped(last, highest)
            ? SolverStatus.STOPPED_AFTER_PEAK
            : SolverStatus.NOT_CONVERGED;
      }
      State next = balanced.get();
      states.add(next);
      highest = Math.max(highest, next.moment());
      if (step >= steps.count() && hasDropped(next, highest)) {
        if (next.moment() <= last.moment()) {
          return SolverStatus.PEAK_FOUND;
        }
        passedPeak = passedPeak > 0 ? passedPeak : highest;
      }
      axialRate = (next.axial() - last.axial()) / change;
      lateralRate = (next.lateral() - last.lateral()) / change;
      last = next;
    }
    return SolverStatus.NO_PEAK;
  }

  /** Drops a climb that has come to no peak, from where it nears the one that stands. */
  private void endBelow(double peak) {
    while (!hasDropped(states.get(states.size() - 1), peak)) {
      states.remove(states.size() - 1);
    }
  }

  private static boolean hasDropped(State state, double highest) {
    return state.moment() < (1 - DROP) * highest;
  }

  /** Solves the highest point again on the formulas, until the highest is one so solved. */
  private boolean settleHighest() {
    for (int top = highest(); !states.get(top).exact(); top = highest()) {
      State state = states.get(top);
      Optional<State> exact =
          equilibrium.solve(state.curvature(), state.axial(), state.lateral(), true);
      if (exact.isEmpty()) {
        return false;
      }
      states.set(top, exact.get());
    }
    return true;
  }

  /**
   * Searches the two steps beside the highest point, and inserts the peak if it lies within one.
   */
  private void refinePeak() {
    int top = highest();
    if (top == states.size() - 1) {
      return;
    }
    double at = states.get(top).curvature();
    State[] best = {states.get(top)};
    UnivariateObjectiveFunction moment =
        new UnivariateObjectiveFunction(
            curvature -> {
              // Starting from the best state keeps the search on its branch, also where the curve
              // drops in a snap.
              double scale = curvature / best[0].curvature();
              Optional<State> state =
                  equilibrium.solve(
                      curvature, scale * best[0].axial(), scale * best[0].lateral(), true);
              if (state.isPresent() && state.get().moment() > best[0].moment()) {
                best[0] = state.get();
              }
              return state.isPresent() ? state.get().moment() : 0;
            });
    new BrentOptimizer(PEAK_TOLERANCE, 1e-9 * at)
        .optimize(
            new MaxEval(MAX_PEAK_EVALUATIONS),
            moment,
            GoalType.MAXIMIZE,
            new SearchInterval(
                states.get(top - 1).curvature(), states.get(top + 1).curvature(), at));
    if (best[0].curvature() != at) {
      states.add(best[0].curvature() < at ? top : top + 1, best[0]);
    }
  }

  private int highest() {
    int top = 0;
    for (int i = 1; i < states.size(); i++) {
      if (states.get(i).moment() > states.get(top).moment()) {
        top = i;
      }
    }
    return top;
  }
}
