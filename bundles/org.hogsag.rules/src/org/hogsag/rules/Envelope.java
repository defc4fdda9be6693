package org.hogsag.rules;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StillWaterLimits;

/** One line of the user's permissible still-water loads. It is never extrapolated. */
final class Envelope {
  /** Positions this near to an end station count as on it. */
  private static final double END_TOLERANCE_M = 0.001;

  private final NavigableMap<Double, Double> valueAtX = new TreeMap<>();
  private boolean invented;

  private Envelope(
      Ship ship,
      Condition condition,
      Sense sense,
      String name,
      Function<LimitStation, @Nullable Double> column) {
    for (StillWaterLimits limits : ship.getStillWaterLimits()) {
      if (Condition.of(limits.getCondition()) != condition) {
        continue;
      }
      invented |= limits.isInvented();
      for (LimitStation station : limits.getStations()) {
        Double value = column.apply(station);
        if (value == null) {
          continue;
        }
        double xM = station.getXM();
        if (!Double.isFinite(xM) || !Double.isFinite(value) || value * sense.sign() < 0) {
          throw new InputException(
              condition.label()
                  + " still-water limits, x = "
                  + Numbers.number(xM)
                  + " m: the "
                  + name
                  + " must be a "
                  + sense.ofShear()
                  + " number, but is "
                  + Numbers.number(value));
        }
        // Two stations at one x are a step in the line; the greater load is the safe reading.
        valueAtX.merge(xM + 0.0, value, (a, b) -> Math.abs(a) >= Math.abs(b) ? a : b);
      }
    }
  }

  static Envelope ofMoment(Ship ship, Condition condition, Sense sense) {
    return new Envelope(
        ship,
        condition,
        sense,
        sense.ofMoment() + " moment",
        station -> sense == Sense.HOGGING ? station.getHoggingKNm() : station.getSaggingKNm());
  }

  static Envelope ofShear(Ship ship, Condition condition, Sense sense) {
    return new Envelope(
        ship,
        condition,
        sense,
        sense.ofShear() + " shear force",
        station ->
            sense == Sense.POSITIVE ? station.getPositiveShearKN() : station.getNegativeShearKN());
  }

  boolean isInvented() {
    return invented;
  }

  boolean isEmpty() {
    return valueAtX.isEmpty();
  }

  OptionalDouble at(double xM) {
    Map.Entry<Double, Double> aft = valueAtX.floorEntry(xM);
    Map.Entry<Double, Double> fore = valueAtX.higherEntry(xM);
    if (aft != null && fore != null) {
      double share = (xM - aft.getKey()) / (fore.getKey() - aft.getKey());
      return OptionalDouble.of(aft.getValue() + share * (fore.getValue() - aft.getValue()));
    }
    Map.Entry<Double, Double> end = aft == null ? fore : aft;
    return end != null && Math.abs(end.getKey() - xM) <= END_TOLERANCE_M
        ? OptionalDouble.of(end.getValue())
        : OptionalDouble.empty();
  }
}
