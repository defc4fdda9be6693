package org.hogsag.fe.collapse;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The moment against the mean curvature, as far as a run got. Both are negative in sagging.
 *
 * @param points in the order of the run; at least one
 */
public record CollapseCurve(List<Step> points, Outcome outcome) {
  /** The fall that shows that the greatest moment was a peak. */
  private static final double FALL = 0.01;

  /** A curve is level when its last third gains less than this. */
  private static final double LEVEL = 0.003;

  /** One converged increment. */
  public record Step(double curvaturePerM, double momentKNm) {}

  /** What the greatest moment of a curve stands for. */
  public enum Outcome {
    /** The moment fell again. */
    PEAK,
    /** The moment stopped rising, as when a stocky section yields through. */
    PLATEAU,
    /** The run ended before either: the girder carries at least this moment. */
    LOWER_BOUND,
    /** Some panels have no FE curve, so the peak may be too high. */
    RULE_CURVES_KEPT
  }

  public CollapseCurve {
    points = List.copyOf(points);
  }

  /** With the outcome that the points show. */
  public CollapseCurve(List<Step> points) {
    this(points, new CollapseCurve(points, Outcome.LOWER_BOUND).shown());
  }

  public Step last() {
    return points.get(points.size() - 1);
  }

  /** The step of the greatest moment in the direction of bending. */
  public Step greatest() {
    return Collections.max(points, Comparator.comparingDouble(this::carriedKNm));
  }

  private Outcome shown() {
    double greatestKNm = carriedKNm(greatest());
    double reachedPerM = Math.abs(last().curvaturePerM());
    if (greatestKNm <= 0 || reachedPerM == 0) {
      return Outcome.LOWER_BOUND;
    }
    if (carriedKNm(last()) < (1 - FALL) * greatestKNm) {
      return Outcome.PEAK;
    }
    boolean level =
        points.stream()
            .filter(step -> Math.abs(step.curvaturePerM()) <= reachedPerM * 2 / 3)
            .anyMatch(step -> carriedKNm(step) > (1 - LEVEL) * greatestKNm);
    return level ? Outcome.PLATEAU : Outcome.LOWER_BOUND;
  }

  /** Empty if the run shows only a lower bound. */
  public OptionalDouble ultimateMomentKNm() {
    return outcome() == Outcome.LOWER_BOUND
        ? OptionalDouble.empty()
        : OptionalDouble.of(greatest().momentKNm());
  }

  private double carriedKNm(Step step) {
    return last().curvaturePerM() < 0 ? -step.momentKNm() : step.momentKNm();
  }
}
