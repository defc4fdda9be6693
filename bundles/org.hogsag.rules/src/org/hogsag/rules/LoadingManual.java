package org.hogsag.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;

/**
 * A ship's still-water limits and loading conditions by x. Checks and load cases both read these.
 */
public final class LoadingManual {
  private record Line(Condition condition, Sense sense, boolean shear) {}

  private final Ship ship;
  private final UnaryOperator<Loading> change;
  private final Map<Line, Envelope> envelopes = new ConcurrentHashMap<>();

  /** Without and with the flooded holds, which most callers never ask for. */
  private final Map<Boolean, ComputedLoadings> computed = new ConcurrentHashMap<>();

  private LoadingManual(Ship ship, UnaryOperator<Loading> change) {
    this.ship = ship;
    this.change = change;
  }

  /** Of a ship with particulars, which must not change while this is in use. */
  public static LoadingManual of(Ship ship) {
    return new LoadingManual(ship, UnaryOperator.identity());
  }

  /** The same, with other curves for the ship's conditions. */
  public LoadingManual withCurves(Function<LoadingCondition, Optional<StillWaterCurve>> curves) {
    return new LoadingManual(
        ship, each -> new Loading(each.typed(), each.ship(), curves.apply(each.typed())));
  }

  /** The ship's own conditions. Those that list their weights are completed, and have curves. */
  public List<Loading> conditions() {
    return computed(computed.containsKey(true)).own().stream().map(change).toList();
  }

  /** The same, and then each computed one with each hold flooded, where the rules ask for that. */
  public List<Loading> withFlooded() {
    List<Loading> flooded = computed(true).flooded();
    return Stream.concat(conditions().stream(), flooded.stream()).toList();
  }

  /** What the computed conditions assume, and what is wrong with them. */
  public List<Finding> findings() {
    return List.copyOf(computed(true).findings());
  }

  public List<Formula> formulas() {
    return List.copyOf(computed(true).formulas());
  }

  private ComputedLoadings computed(boolean flood) {
    return computed.computeIfAbsent(flood, key -> ComputedLoadings.of(ship, flood));
  }

  /** The ship's own limit, as typed. */
  public Optional<Figure> momentLimit(Condition condition, double xM, Sense sense) {
    return limit(envelope(condition, sense, false), "M_sw", "kNm", condition, xM);
  }

  /** The ship's own limit on the corrected force, as typed. */
  public Optional<Figure> shearLimit(Condition condition, double xM, Sense sense) {
    return limit(envelope(condition, sense, true), "Q_sw", "kN", condition, xM);
  }

  /**
   * The greatest moment of this sense among the conditions whose moment at x is known; it may be 0.
   */
  public Optional<Figure> greatestMoment(Condition condition, double xM, Sense sense) {
    return greatest(
        condition,
        sense,
        loading -> loading.momentKNm(xM).stream().boxed().toList(),
        "M_sw",
        "kNm",
        sense.ofMoment() + " moment");
  }

  /** The same for the uncorrected shear force. */
  public Optional<Figure> greatestShear(Condition condition, double xM, Sense sense) {
    return greatest(
        condition,
        sense,
        loading -> loading.shearsKN(xM),
        "Q_LC",
        "kN",
        sense.ofShear() + " shear force");
  }

  /** The x of every station of the limits. */
  public DoubleStream stationsXM() {
    return ship.getStillWaterLimits().stream()
        .flatMap(limits -> limits.getStations().stream())
        .mapToDouble(LimitStation::getXM);
  }

  Envelope envelope(Condition condition, Sense sense, boolean shear) {
    return envelopes.computeIfAbsent(
        new Line(condition, sense, shear),
        line ->
            shear
                ? Envelope.ofShear(ship, condition, sense)
                : Envelope.ofMoment(ship, condition, sense));
  }

  private Optional<Figure> greatest(
      Condition condition,
      Sense sense,
      Function<Loading, List<Double>> loads,
      String symbol,
      String unit,
      String what) {
    Optional<Figure> worst = Optional.empty();
    for (Loading loading : condition == Condition.FLOODED ? withFlooded() : conditions()) {
      for (double load : loading.belongsTo(condition) ? loads.apply(loading) : List.<Double>of()) {
        double magnitude = Math.max(0, sense.sign() * load);
        if (worst.isEmpty() || magnitude > worst.get().magnitude()) {
          String source =
              "loading condition '"
                  + loading.typed().getName()
                  + "'"
                  + (magnitude == 0 ? ", which has no " + what : "");
          worst = Optional.of(Figure.of(symbol, sense.sign() * magnitude + 0.0, unit, source));
        }
      }
    }
    return worst;
  }

  private static Optional<Figure> limit(
      Envelope envelope, String symbol, String unit, Condition condition, double xM) {
    OptionalDouble value = envelope.at(xM);
    if (value.isEmpty()) {
      return Optional.empty();
    }
    String source =
        (envelope.isInvented() ? "a template's invented " : "the ship's ")
            + condition.label()
            + " limits at x = "
            + Numbers.number(xM)
            + " m";
    return Optional.of(Figure.of(symbol, value.getAsDouble(), unit, source));
  }
}
