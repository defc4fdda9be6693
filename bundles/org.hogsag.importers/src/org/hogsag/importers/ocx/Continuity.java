package org.hogsag.importers.ocx;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.hogsag.model.geometry.Point;

/**
 * Finds how far a member runs fore and aft. The file divides it at every butt and block joint, so
 * it is followed from part to part.
 */
final class Continuity {
  /** A member may stop at either face of a bulkhead. */
  private static final double BUTT_M = 0.04;

  /** A part this long passes through web frames, so a wider gap at its end is a bracketed joint. */
  private static final double THROUGH_M = 8;

  private static final double BRACKETED_M = 0.15;
  private static final double ASIDE_M = 0.06;
  private static final double INSIDE_END_M = 0.01;

  private final double xM;
  private final double enoughM;
  private final List<PlatePart> plates;
  private final List<BarPart> bars;

  /** Nothing is followed further than is enough. */
  Continuity(OcxModel model, double xM, double enoughM) {
    this.xM = xM;
    this.enoughM = enoughM;
    plates =
        model.plates.stream()
            .filter(plate -> isNear(plate.box()) && !plate.isFitting() && !plate.isAthwart())
            .toList();
    bars = model.bars.stream().filter(bar -> isNear(bar.box()) && !bar.isSniped()).toList();
  }

  private boolean isNear(Box box) {
    return box.foreM() > xM - enoughM && box.aftM() < xM + enoughM;
  }

  double runM(PlatePart plate) {
    return runM(
        plate,
        plates,
        PlatePart::outline,
        (one, other) -> Math.abs(one.normal().dotProduct(other.normal())) > 0.7);
  }

  double runM(BarPart bar) {
    return bar.isSniped()
        ? bar.box().lengthM()
        : runM(bar, bars, BarPart::trace, (one, other) -> true);
  }

  private <T> double runM(
      T start, List<T> all, Function<T, Outline> outline, BiPredicate<T, T> alike) {
    double runM = 0;
    for (int way : new int[] {1, -1}) {
      Optional<T> next = Optional.of(start);
      double endM = xM;
      while (next.isPresent() && runM + way * (endM - xM) < enoughM) {
        T at = next.get();
        Outline own = outline.apply(at);
        endM = way > 0 ? own.box().foreM() : own.box().aftM();
        double beyondM = endM + way * (own.box().lengthM() > THROUGH_M ? BRACKETED_M : BUTT_M);
        next =
            middle(own, endM - way * INSIDE_END_M)
                .flatMap(
                    point ->
                        all.stream()
                            .filter(
                                other ->
                                    outline.apply(other).box().spans(beyondM)
                                        && outline.apply(other).box().covers(point, ASIDE_M)
                                        && alike.test(at, other))
                            .findFirst());
      }
      runM += way * (endM - xM);
    }
    return runM;
  }

  private static Optional<Point> middle(Outline outline, double atM) {
    List<Outline.Crossing> crossings = outline.crossings(atM);
    return crossings.stream()
        .map(Outline.Crossing::at)
        .reduce(Point::plus)
        .map(sum -> sum.times(1.0 / crossings.size()));
  }
}
