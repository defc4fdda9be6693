package org.hogsag.analysis.balance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWaterRule;

/** Still-water limits that cover given loads with a margin, and meet the rule's minimum. */
final class LimitProposal {
  /** No limit falls below this share of its peak, as the rule's preliminary moment does not. */
  private static final double LEAST_SHARE = 0.2;

  private static final double GREATEST_MARGIN_PERCENT = 100;
  private static final MathContext UP = new MathContext(3, RoundingMode.UP);

  private final GirderLoads loads;
  private final double factor;
  private final double[] momentsAtM;
  private final double[] shearsAtM;
  private final Map<Condition, List<Sample>> moments = new EnumMap<>(Condition.class);
  private final Map<Condition, List<Sample>> shears = new EnumMap<>(Condition.class);

  LimitProposal(Ship ship, GirderLoads loads, double marginPercent) {
    if (!(marginPercent >= 0 && marginPercent <= GREATEST_MARGIN_PERCENT)) {
      throw new InputException(
          "the margin must be 0 to 100 %, but is " + Numbers.number(marginPercent));
    }
    this.loads = loads;
    factor = 1 + marginPercent / 100;
    double lengthM = loads.dimensions().lengthM();
    double[] bulkheadsM =
        ship.getHolds().stream()
            .flatMapToDouble(hold -> DoubleStream.of(hold.getAftXM(), hold.getForeXM()))
            .toArray();
    // The rule's minimum has its corners at these shares of L.
    momentsAtM = stations(bulkheadsM, lengthM, 0, 0.1, 0.3, 0.7, 0.9, 1);
    // The shear force peaks at the bulkheads, and its limit does not dip between them.
    shearsAtM = bulkheadsM.length > 0 ? stations(bulkheadsM, lengthM, 0, 1) : momentsAtM;
  }

  private static double[] stations(double[] bulkheadsM, double lengthM, double... shares) {
    return DoubleStream.concat(
            DoubleStream.of(shares).map(each -> each * lengthM), DoubleStream.of(bulkheadsM))
        .map(xM -> Precision.round(Math.max(0, Math.min(lengthM, xM)), 3))
        .sorted()
        .distinct()
        .toArray();
  }

  void cover(Condition condition, List<Sample> momentsKNm, List<Sample> shearsKN) {
    moments.computeIfAbsent(condition, key -> new ArrayList<>()).addAll(momentsKNm);
    shears.computeIfAbsent(condition, key -> new ArrayList<>()).addAll(shearsKN);
  }

  /** Seagoing and harbour limits, and those of each other condition that has loads to cover. */
  List<StillWaterLimits> limits() {
    List<StillWaterLimits> all = new ArrayList<>();
    StillWaterLimits sea = ownLimits(LimitCondition.SEAGOING);
    all.add(sea);
    all.add(ownLimits(LimitCondition.HARBOUR));
    Stream.of(LimitCondition.FLOODED, LimitCondition.HOMOGENEOUS_FULL_LOAD)
        .filter(each -> moments.containsKey(Condition.of(each)))
        .forEach(each -> all.add(ownLimits(each)));
    for (StillWaterLimits limits : all) {
      for (int i = 0; i < momentsAtM.length; i++) {
        raise(limits.getCondition(), limits.getStations().get(i), sea.getStations().get(i));
      }
    }
    return all;
  }

  private StillWaterLimits ownLimits(LimitCondition name) {
    Condition condition = Condition.of(name);
    List<Sample> momentsKNm = moments.getOrDefault(condition, List.of());
    double[] hogging = line(momentsAtM, momentsKNm, Sense.HOGGING);
    double[] sagging = line(momentsAtM, momentsKNm, Sense.SAGGING);
    double[] shear =
        line(
            shearsAtM,
            shears.getOrDefault(condition, List.of()).stream()
                .map(each -> new Sample(each.xM(), Math.abs(each.value())))
                .toList(),
            Sense.POSITIVE);
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    limits.setCondition(name);
    for (int i = 0; i < momentsAtM.length; i++) {
      LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
      station.setXM(momentsAtM[i]);
      station.setSaggingKNm(-up(sagging[i]) + 0.0);
      if (name != LimitCondition.HOMOGENEOUS_FULL_LOAD) {
        station.setHoggingKNm(up(hogging[i]));
        setShear(station, at(shearsAtM, shear, momentsAtM[i]));
      }
      limits.getStations().add(station);
    }
    return limits;
  }

  /** Seagoing limits to the rule's minimum; harbour and flooded ones to what those imply. */
  private void raise(LimitCondition name, LimitStation station, LimitStation sea) {
    if (name == LimitCondition.HOMOGENEOUS_FULL_LOAD) {
      return;
    }
    double xM = station.getXM();
    station.setHoggingKNm(
        up(
            Math.max(
                station.getHoggingKNm(), leastKNm(name, xM, Sense.HOGGING, sea.getHoggingKNm()))));
    station.setSaggingKNm(
        -up(
                Math.max(
                    -station.getSaggingKNm(),
                    leastKNm(name, xM, Sense.SAGGING, sea.getSaggingKNm())))
            + 0.0);
    double leastKN = sea.getPositiveShearKN();
    for (Sense sense : name == LimitCondition.HARBOUR ? Sense.values() : new Sense[0]) {
      Figure seagoing =
          Figure.of("Q_sw", sense.sign() * sea.getPositiveShearKN(), "kN", "proposed");
      leastKN =
          Math.max(
              leastKN,
              loads
                  .rules()
                  .stillWater()
                  .flatMap(rule -> rule.harbourShear(loads.dimensions(), xM, sense, seagoing))
                  .orElse(seagoing)
                  .magnitude());
    }
    setShear(station, Math.max(station.getPositiveShearKN(), leastKN));
  }

  private double leastKNm(LimitCondition name, double xM, Sense sense, double seaKNm) {
    Optional<StillWaterRule> rule = loads.rules().stillWater();
    if (name == LimitCondition.SEAGOING) {
      return rule.filter(StillWaterRule::minimum)
          .map(given -> given.seagoing(loads.dimensions(), xM, sense).magnitude())
          .orElse(0.0);
    }
    Figure seagoing = Figure.of("M_sw", seaKNm, "kNm", "proposed");
    return Math.max(
        seagoing.magnitude(),
        rule.filter(given -> name == LimitCondition.HARBOUR)
            .map(given -> given.harbour(loads.dimensions(), xM, sense, seagoing).magnitude())
            .orElse(0.0));
  }

  private static void setShear(LimitStation station, double magnitudeKN) {
    station.setPositiveShearKN(up(magnitudeKN));
    station.setNegativeShearKN(-up(magnitudeKN) + 0.0);
  }

  /** Magnitudes at the stations, between which a straight line lies above every load. */
  private double[] line(double[] atM, List<Sample> samples, Sense sense) {
    double[] values = new double[atM.length];
    double nearM = loads.dimensions().lengthM() / 190;
    double peak = 0;
    for (Sample sample : samples) {
      double load = sense.sign() * sample.value();
      peak = Math.max(peak, Math.abs(load));
      int aft = interval(atM, sample.xM());
      for (int i = aft; i <= aft + 1; i++) {
        values[i] = Math.abs(sample.xM() - atM[i]) <= nearM ? Math.max(values[i], load) : values[i];
      }
    }
    double[] lifts = new double[atM.length];
    for (Sample sample : samples) {
      double shortBy = sense.sign() * sample.value() - at(atM, values, sample.xM());
      int aft = interval(atM, sample.xM());
      lifts[aft] = Math.max(lifts[aft], shortBy);
      lifts[aft + 1] = Math.max(lifts[aft + 1], shortBy);
    }
    double least = LEAST_SHARE * peak;
    Arrays.setAll(values, i -> factor * Math.max(least, values[i] + lifts[i]));
    return values;
  }

  private static int interval(double[] atM, double xM) {
    int found = Arrays.binarySearch(atM, xM);
    return Math.max(0, Math.min(atM.length - 2, found < 0 ? -found - 2 : found));
  }

  private static double at(double[] atM, double[] values, double xM) {
    int i = interval(atM, xM);
    double share = Math.max(0, Math.min(1, (xM - atM[i]) / (atM[i + 1] - atM[i])));
    return values[i] + share * (values[i + 1] - values[i]);
  }

  /** To three digits. */
  private static double up(double magnitude) {
    return BigDecimal.valueOf(magnitude).round(UP).doubleValue();
  }
}
