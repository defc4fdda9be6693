package org.hogsag.analysis.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.balance.statics.Waterline;
import org.hogsag.rules.BulkheadCorrection.Side;
import org.hogsag.rules.Condition;

/**
 * One loading condition's computed loads, beside the ship's limits.
 *
 * @param limits the design condition whose limits bound it
 * @param floodedHold the name of the hold that is open to the sea
 * @param waterline at the ends of the rule length, or of a table of offsets without a ship
 * @param shears corrected, with both sides of each bulkhead
 */
public record ConditionLoads(
    String name,
    Condition limits,
    Optional<String> floodedHold,
    Afloat afloat,
    Waterline waterline,
    List<Filling> fillings,
    List<Side> bulkheads,
    List<Sample> moments,
    List<Sample> shears,
    LimitUse momentUse,
    LimitUse shearUse) {
  private static final double SAME_M = 1e-6;

  public boolean exceedsLimits() {
    return momentUse.exceeded() || shearUse.exceeded();
  }

  public double correctedShearKN(double xM) {
    return shears.stream()
        .filter(sample -> Math.abs(sample.xM() - xM) <= SAME_M)
        .max(Comparator.comparingDouble(sample -> Math.abs(sample.value())))
        .map(Sample::value)
        .orElseGet(() -> afloat.shearKN(xM) + correctionKN(bulkheads, xM));
  }

  static List<Sample> moments(Afloat afloat) {
    return afloat.stationsXM().stream().map(xM -> new Sample(xM, afloat.momentKNm(xM))).toList();
  }

  /** Along a hold, the correction runs straight from that at one end to that at the other. */
  static List<Sample> shears(Afloat afloat, List<Side> sides) {
    List<Sample> samples = new ArrayList<>();
    // At a bulkhead, the fore end of the hold aft of it comes first.
    sides.stream()
        .sorted(Comparator.comparing(side -> !side.foreEnd()))
        .forEach(side -> samples.add(new Sample(side.xM(), side.corrected().value())));
    for (double xM : afloat.stationsXM()) {
      if (sides.stream().noneMatch(side -> Math.abs(side.xM() - xM) <= SAME_M)) {
        samples.add(new Sample(xM, afloat.shearKN(xM) + correctionKN(sides, xM)));
      }
    }
    samples.sort(Comparator.comparingDouble(Sample::xM));
    return samples;
  }

  private static double correctionKN(List<Side> sides, double xM) {
    double sumKN = 0;
    for (Side side : sides) {
      double aftM = side.hold().getAftXM();
      double share = (xM - aftM) / (side.hold().getForeXM() - aftM);
      if (share > 0 && share < 1) {
        sumKN +=
            (side.corrected().value() - side.uncorrectedKN())
                * (side.foreEnd() ? share : 1 - share);
      }
    }
    return sumKN;
  }
}
