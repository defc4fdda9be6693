package org.hogsag.rulesets.csrh;

import java.util.Optional;
import org.hogsag.loadcases.girder.Target.Station;

/**
 * The shear targets at the two bulkheads of the mid hold (Ch 7 Sec 2). The local loads decide which
 * sign applies at each. One that is infinite is no target.
 */
record ShearAim(Range aft, Range fore, Drive drive) {
  static final ShearAim NONE = new ShearAim(Range.ANY, Range.ANY, Drive.NEITHER);

  record Range(double negativeKN, double positiveKN) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The bulkhead that a maximum shear combination brings to its target, even from below. */
  enum Drive {
    NEITHER,
    AFT,
    FORE,
    /** The one with the greater signed force. */
    GREATER,
    LESSER
  }

  /** Here and below, {@code rising} says that the local force is greater forward than aft. */
  Optional<Station> driven(boolean rising) {
    return switch (drive) {
      case NEITHER -> Optional.empty();
      case AFT -> Optional.of(Station.AFT_BULKHEAD);
      case FORE -> Optional.of(Station.FORE_BULKHEAD);
      case GREATER, LESSER ->
          Optional.of(
              rising == (drive == Drive.GREATER) ? Station.FORE_BULKHEAD : Station.AFT_BULKHEAD);
    };
  }

  /** The sign of the target at a bulkhead. */
  static int sign(Station bulkhead, boolean rising) {
    return rising == (bulkhead == Station.FORE_BULKHEAD) ? 1 : -1;
  }

  double targetKN(Station bulkhead, boolean rising) {
    Range range = bulkhead == Station.AFT_BULKHEAD ? aft : fore;
    return sign(bulkhead, rising) > 0 ? range.positiveKN() : range.negativeKN();
  }

  boolean isComplete() {
    return Double.isFinite(
        aft.negativeKN() + aft.positiveKN() + fore.negativeKN() + fore.positiveKN());
  }
}
