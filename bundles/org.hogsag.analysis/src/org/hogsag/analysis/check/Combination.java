package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hogsag.core.finding.Finding;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;

/** A still-water and a wave load of one sign (KC 685) at one x, each with its factors. */
public final class Combination {
  private final GirderLoads loads;
  private final boolean shear;
  private final Condition condition;
  private final double xM;
  private final Sense sense;
  private final Optional<StillWater> stillWater;
  private final List<Figure> stillWaterFactors;
  private final Optional<Figure> wave;
  private final List<Figure> waveFactors;

  private Combination(
      GirderLoads loads, boolean shear, Condition condition, double xM, Sense sense) {
    this.loads = loads;
    this.shear = shear;
    this.condition = condition;
    this.xM = xM;
    this.sense = sense;
    stillWater = stillWater(condition);
    stillWaterFactors = List.of();
    wave =
        Optional.of(
            shear ? loads.waveShear(condition, xM, sense) : loads.waveMoment(condition, xM, sense));
    waveFactors = loads.headingFactor(condition).stream().toList();
  }

  private Combination(
      Combination base, List<Figure> onStillWater, Optional<Figure> wave, List<Figure> onWave) {
    loads = base.loads;
    shear = base.shear;
    condition = base.condition;
    xM = base.xM;
    sense = base.sense;
    stillWater = base.stillWater;
    stillWaterFactors = onStillWater;
    this.wave = wave;
    waveFactors = onWave;
  }

  public static Combination ofMoments(
      GirderLoads loads, Condition condition, double xM, Sense sense) {
    return new Combination(loads, false, condition, xM, sense);
  }

  public static Combination ofShearForces(
      GirderLoads loads, Condition condition, double xM, Sense sense) {
    return new Combination(loads, true, condition, xM, sense);
  }

  public Combination withWaves(boolean acting) {
    return acting ? this : new Combination(this, stillWaterFactors, Optional.empty(), List.of());
  }

  public Combination withoutHeadingFactor() {
    return new Combination(this, stillWaterFactors, wave, List.of());
  }

  public Combination withPartialFactors(Figure onStillWater, Figure onWave) {
    List<Figure> factors = new ArrayList<>(List.of(onWave));
    factors.addAll(waveFactors);
    return new Combination(this, List.of(onStillWater), wave, factors);
  }

  /** Shear forces; otherwise moments. */
  public boolean shear() {
    return shear;
  }

  public Condition condition() {
    return condition;
  }

  public Sense sense() {
    return sense;
  }

  /** The design value; empty if neither the ship nor the rule gives one. */
  public Optional<StillWater> stillWater() {
    return stillWater;
  }

  /** The magnitude of the combined load with this still-water load. */
  public double total(double stillWaterLoad) {
    return product(stillWaterFactors) * Math.abs(stillWaterLoad) + factoredWave();
  }

  /** Such as "gamma_S |M_sw| + gamma_W |M_wv|". */
  public String expression() {
    String still = term(stillWaterFactors, shear ? "Q_sw" : "M_sw");
    return wave.map(load -> still + " + " + term(waveFactors, load.symbol())).orElse(still);
  }

  /** The figures beside the still-water load. */
  public List<Figure> inputs() {
    List<Figure> inputs = new ArrayList<>();
    wave.ifPresent(inputs::add);
    inputs.addAll(stillWaterFactors);
    inputs.addAll(waveFactors);
    return inputs;
  }

  /** Why the ship's limits give no value. */
  public String whyMissing() {
    return shear ? loads.whyNoShear(condition, xM, sense) : loads.whyNoMoment(condition, xM, sense);
  }

  public static double product(List<Figure> factors) {
    return factors.stream().mapToDouble(Figure::value).reduce(1, (a, b) -> a * b);
  }

  /** The inverse of {@link #total}. */
  double allowedStillWater(double greatestLoad) {
    return (greatestLoad - factoredWave()) / product(stillWaterFactors);
  }

  /** The greatest moment of the ship's loading conditions, if one has this sign. */
  Optional<StillWater> loading() {
    return shear
        ? Optional.empty()
        : loads.loadingMoment(condition, xM, sense).filter(load -> load.value() != 0);
  }

  Check check(Criterion criterion, StillWater acting, Resistance resistance) {
    List<Figure> inputs = new ArrayList<>(List.of(acting.figure()));
    inputs.addAll(inputs());
    inputs.addAll(resistance.inputs());
    return new Check(
        criterion,
        xM,
        resistance.place(),
        inputs,
        resistance.demand().apply(total(acting.value())),
        resistance.capacity(),
        acting.isDefault());
  }

  /** What must be said when the design value is not simply the ship's own limit. */
  List<Finding> findings() {
    if (stillWater.isEmpty()) {
      return List.of();
    }
    StillWater load = stillWater.get();
    String limits = condition.label() + " still-water " + (shear ? "shear" : "moment") + " limits";
    if (shear ? load.isDefault() : loads.momentLimit(condition, xM, sense).isEmpty()) {
      // The ship may be loaded beyond what stands in, so this is no pass.
      return List.of(
          Finding.unsafe(
                  "default-still-water",
                  "The ship's "
                      + limits
                      + " are missing or do not reach over the stretch checked, so a default or a loading condition stands in.")
              .withRemedy("Give the limits of the loading manual."));
    }
    List<Finding> findings = new ArrayList<>();
    if (load.origin() == StillWater.Origin.RULE_MINIMUM) {
      findings.add(
          Finding.warning(
              "limit-below-minimum",
              "The "
                  + condition.label()
                  + " "
                  + sense.ofMoment()
                  + " limit is below the rule's minimum, so the checks use the minimum."));
    }
    if (!condition.atSea()
        && stillWater(Condition.SEAGOING)
            .filter(sea -> load.figure().magnitude() < (1 - 1e-9) * sea.figure().magnitude())
            .isPresent()) {
      findings.add(
          Finding.unsafe(
                  "limits-below-seagoing",
                  "The " + limits + " are below the seagoing ones, which the ship may reach.")
              .withRemedy("Raise them to those at least."));
    }
    return findings;
  }

  private Optional<StillWater> stillWater(Condition in) {
    return shear ? loads.stillWaterShear(in, xM, sense) : loads.stillWaterMoment(in, xM, sense);
  }

  private double factoredWave() {
    return wave.isPresent() ? product(waveFactors) * wave.get().magnitude() : 0;
  }

  private static String term(List<Figure> factors, String symbol) {
    return factors.stream().map(factor -> factor.symbol() + " ").collect(Collectors.joining())
        + "|"
        + symbol
        + "|";
  }
}
