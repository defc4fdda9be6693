package org.hogsag.smith;

import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Balances the section at one curvature: no axial force and, with a free axis, no lateral moment.
 *
 * <p>Both residuals are derivatives of the strain energy. Newton's step is taken while it halves
 * them. Where buckled elements spoil it, Brent's method finds the nearest minimum of the energy
 * downhill, which is the state that the structure would snap to.
 */
final class Equilibrium {
  static final int MAX_ITERATIONS = 200;

  /** Of the yield force; for the lateral moment, of that force times the section's reach. */
  private static final double RELATIVE_TOLERANCE = 1e-7;

  /** Of the elastic stiffness: less than this is taken as none. */
  private static final double LEAST_STIFFNESS = 1e-9;

  /** Of the bending strain: a longer step could land on another branch. */
  private static final double LONGEST_STEP = 0.1;

  private static final int MAX_DOUBLINGS = 60;
  private static final int MAX_EVALUATIONS = 200;

  private final Response response;
  private final boolean free;
  private final int maxIterations;
  private final double toleranceKN;
  private final double reachM;
  private final double elasticAxial;
  private final double elasticLateral;

  Equilibrium(Fibres fibres, boolean free, int maxIterations) {
    this.free = free;
    this.maxIterations = maxIterations;
    response = new Response(fibres, free);
    toleranceKN = RELATIVE_TOLERANCE * fibres.yieldForceKN();
    reachM = fibres.reachM();
    elasticAxial = response.axialStiffness();
    elasticLateral = response.lateralStiffness();
  }

  /** The balanced state nearest the guess, or none if the iterations run out. */
  Optional<State> solve(double curvature, double axialGuess, double lateralGuess, boolean exact) {
    State state = response.at(curvature, axialGuess, lateralGuess, exact);
    for (int i = 0; i < maxIterations && error(state) > toleranceKN; i++) {
      Step step = limited(downhill(state), curvature);
      State next = moved(state, step, 1);
      state = error(next) <= error(state) / 2 ? next : lineSearch(state, step);
    }
    return error(state) <= toleranceKN ? Optional.of(state) : Optional.empty();
  }

  private double error(State state) {
    double force = Math.abs(state.force());
    return free ? Math.max(force, Math.abs(state.lateralMoment()) / reachM) : force;
  }

  private Step downhill(State state) {
    double axial = response.axialStiffness();
    boolean stiff = axial > LEAST_STIFFNESS * elasticAxial;
    if (!free || Math.abs(state.lateralMoment()) <= toleranceKN * reachM) {
      // Leaving a balanced rotation alone also keeps a symmetric section symmetric.
      return new Step(-state.force() / (stiff ? axial : elasticAxial), 0);
    }
    if (!stiff) {
      return new Step(-state.force() / elasticAxial, -state.lateralMoment() / elasticLateral);
    }
    double coupling = response.coupling();
    double coupled = coupling * coupling / axial;
    double lateral = response.lateralStiffness();
    if (lateral - coupled <= LEAST_STIFFNESS * elasticLateral) {
      // Unstable in rotation: a positive stand-in keeps the step downhill, and the line search
      // sizes it.
      lateral = coupled + Math.max(coupled - lateral, 1e-3 * elasticLateral);
    }
    double[][] tangent = {{axial, coupling}, {coupling, lateral}};
    double[] step =
        new LUDecomposition(new Array2DRowRealMatrix(tangent, false), 0)
            .getSolver()
            .solve(
                new ArrayRealVector(new double[] {-state.force(), -state.lateralMoment()}, false))
            .toArray();
    return new Step(step[0], step[1]);
  }

  private Step limited(Step step, double curvature) {
    double excess =
        (Math.abs(step.axial()) / reachM + Math.abs(step.lateral())) / (LONGEST_STEP * curvature);
    return excess > 1 ? new Step(step.axial() / excess, step.lateral() / excess) : step;
  }

  private State lineSearch(State from, Step step) {
    double size = Math.abs(step.axial()) + Math.abs(step.lateral()) * reachM;
    UnivariateFunction slope =
        length -> {
          State state = moved(from, step, length);
          return (state.force() * step.axial() + state.lateralMoment() * step.lateral()) / size;
        };
    double near = 0;
    double far = 1;
    for (int i = 0; i < MAX_DOUBLINGS; i++) {
      if (slope.value(far) >= 0) {
        return moved(from, step, root(slope, near, far));
      }
      near = far;
      far *= 2;
    }
    return moved(from, step, 0);
  }

  private double root(UnivariateFunction slope, double near, double far) {
    if (slope.value(near) >= 0) {
      return near;
    }
    try {
      return new BrentSolver(1e-12, 1e-12, 1e-3 * toleranceKN)
          .solve(MAX_EVALUATIONS, slope, near, far);
    } catch (TooManyEvaluationsException e) {
      // The caller sees the residual, and reports it if it stays.
      return near;
    }
  }

  private State moved(State from, Step step, double length) {
    return response.at(
        from.curvature(),
        from.axial() + length * step.axial(),
        from.lateral() + length * step.lateral(),
        from.exact());
  }

  private record Step(double axial, double lateral) {}
}
