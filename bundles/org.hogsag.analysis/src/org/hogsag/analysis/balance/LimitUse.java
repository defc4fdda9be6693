package org.hogsag.analysis.balance;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/**
 * How near a curve comes to the ship's limits.
 *
 * @param worst where its utilisation is highest; empty if no limit applies anywhere
 * @param complete whether a limit applies wherever the curve matters
 */
public record LimitUse(Optional<Point> worst, boolean complete) {
  static final LimitUse NONE = new LimitUse(Optional.empty(), false);

  /** Of the curve's peak. Limits that stop short of the ends leave only such loads unchecked. */
  private static final double NEGLIGIBLE = 0.05;

  /** Of the curve's peak. Less than this does not break a limit that runs out to 0. */
  private static final double NOISE = 0.001;

  /** A load beside its limit, which has the same sign. */
  public record Point(double xM, double load, double limit, double utilisation) {
    /** Against a limit of 0 the utilisation only ranks the loads, and is no ratio to show. */
    public boolean exceedsZero() {
      return limit == 0 && utilisation > 1;
    }
  }

  static LimitUse of(List<Sample> curve, BiFunction<Double, Sense, Optional<Figure>> limits) {
    double peak = Math.abs(Sample.peak(curve).value());
    Optional<Point> worst = Optional.empty();
    boolean complete = true;
    for (Sample sample : curve) {
      double load = Math.abs(sample.value());
      Optional<Figure> limit = limits.apply(sample.xM(), Sense.of(sample.value()));
      complete &= limit.isPresent() || load <= NEGLIGIBLE * peak;
      if (limit.isPresent() && load > 0) {
        double utilisation = load / Math.max(limit.get().magnitude(), NOISE * peak);
        if (worst.isEmpty() || utilisation > worst.get().utilisation) {
          worst =
              Optional.of(new Point(sample.xM(), sample.value(), limit.get().value(), utilisation));
        }
      }
    }
    return new LimitUse(worst, complete);
  }

  public boolean exceeded() {
    return worst.filter(point -> point.utilisation > 1).isPresent();
  }
}
