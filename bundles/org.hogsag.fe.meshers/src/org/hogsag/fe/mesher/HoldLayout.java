package org.hogsag.fe.mesher;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;

/**
 * Where the three holds of a model lie. An end hold has a stand-in for the neighbour that it lacks:
 * its other neighbour, or else itself.
 *
 * @param holds aft, middle and fore
 * @param bulkheadsM the x of the four bulkheads, from aft
 */
public record HoldLayout(List<Hold> holds, List<Double> bulkheadsM, List<String> notes) {
  /** A gap up to this share of the hold's length, such as a cofferdam, is closed up. */
  private static final double WIDEST_GAP = 0.15;

  public static HoldLayout of(Ship ship, Hold middle) {
    if (!(lengthM(middle) > 0)) {
      throw new InputException("Hold '" + middle.getName() + "' must end forward of its aft end");
    }
    Optional<Hold> behind = neighbour(ship, middle, hold -> hold.getForeXM() - middle.getAftXM());
    Optional<Hold> ahead = neighbour(ship, middle, hold -> hold.getAftXM() - middle.getForeXM());
    Hold aft = behind.or(() -> ahead).orElse(middle);
    Hold fore = ahead.orElse(aft);
    String side = behind.isPresent() ? "forward" : ahead.isPresent() ? "aft" : "aft or forward";
    return new HoldLayout(
        List.of(aft, middle, fore),
        List.of(
            middle.getAftXM() - lengthM(aft),
            middle.getAftXM(),
            middle.getForeXM(),
            middle.getForeXM() + lengthM(fore)),
        behind.isPresent() && ahead.isPresent()
            ? List.of()
            : List.of(
                "No hold lies "
                    + side
                    + " of hold "
                    + middle.getName()
                    + ": a copy of hold "
                    + aft.getName()
                    + " stands there."));
  }

  private static Optional<Hold> neighbour(Ship ship, Hold middle, ToDoubleFunction<Hold> gapM) {
    ToDoubleFunction<Hold> distanceM = hold -> Math.abs(gapM.applyAsDouble(hold));
    return ship.getHolds().stream()
        .filter(hold -> lengthM(hold) > 0)
        .filter(hold -> distanceM.applyAsDouble(hold) <= WIDEST_GAP * lengthM(middle))
        .min(Comparator.comparingDouble(distanceM));
  }

  static double lengthM(Hold hold) {
    return hold.getForeXM() - hold.getAftXM();
  }
}
