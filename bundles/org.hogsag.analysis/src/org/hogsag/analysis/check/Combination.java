package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;

/**
 * A still-water and a wave load of one sign (KC 685), each with its factors.
 *
 * @param shear shear forces; otherwise moments
 * @param whyMissing why the ship's limits give no value, where they give none
 * @param doubt about those limits
 * @param wave empty where the still-water load acts alone
 */
record Combination(
    boolean shear,
    Condition condition,
    Sense sense,
    Optional<StillWater> stillWater,
    String whyMissing,
    Optional<String> doubt,
    List<Figure> stillWaterFactors,
    Optional<Figure> wave,
    List<Figure> waveFactors) {

  /**
   * Real limits are a third of the wave load or more; those typed in tonnes are a tenth of that.
   */
  private static final double SUSPECT_SHARE = 0.15;

  static Combination ofMoments(GirderLoads loads, Condition condition, double xM, Sense sense) {
    return new Combination(
        false,
        condition,
        sense,
        loads.stillWaterMoment(condition, xM, sense),
        loads.whyNoMoment(condition, xM, sense),
        loads.doubt(condition, xM, sense, false),
        List.of(),
        Optional.of(loads.waveMoment(condition, xM, sense)),
        loads.headingFactor(condition).stream().toList());
  }

  static Combination ofShearForces(GirderLoads loads, Condition condition, double xM, Sense sense) {
    return new Combination(
        true,
        condition,
        sense,
        loads.stillWaterShear(condition, xM, sense),
        loads.whyNoShear(condition, xM, sense),
        loads.doubt(condition, xM, sense, true),
        List.of(),
        Optional.of(loads.waveShear(condition, xM, sense)),
        loads.headingFactor(condition).stream().toList());
  }

  Combination withWaves(boolean acting) {
    return acting
        ? this
        : new Combination(
            shear,
            condition,
            sense,
            stillWater,
            whyMissing,
            doubt,
            stillWaterFactors,
            Optional.empty(),
            List.of());
  }

  Combination withoutHeadingFactor() {
    return new Combination(
        shear, condition, sense, stillWater, whyMissing, doubt, stillWaterFactors, wave, List.of());
  }

  Combination withPartialFactors(Figure onStillWater, Figure onWave) {
    List<Figure> factors = new ArrayList<>(List.of(onWave));
    factors.addAll(waveFactors);
    return new Combination(
        shear,
        condition,
        sense,
        stillWater,
        whyMissing,
        doubt,
        List.of(onStillWater),
        wave,
        factors);
  }

  /** The magnitude of the combined load with this still-water load. */
  double total(double stillWaterLoad) {
    return product(stillWaterFactors) * Math.abs(stillWaterLoad) + factoredWave();
  }

  /** The inverse of {@link #total}. */
  double allowedStillWater(double greatestLoad) {
    return (greatestLoad - factoredWave()) / product(stillWaterFactors);
  }

  /** Such as "gamma_S |M_sw| + gamma_W |M_wv|". */
  String expression() {
    String still = term(stillWaterFactors, shear ? "Q_sw" : "M_sw");
    return wave.map(load -> still + " + " + term(waveFactors, load.symbol())).orElse(still);
  }

  List<Figure> inputs() {
    List<Figure> inputs = new ArrayList<>();
    stillWater.ifPresent(load -> inputs.add(load.figure()));
    wave.ifPresent(inputs::add);
    inputs.addAll(stillWaterFactors);
    inputs.addAll(waveFactors);
    return inputs;
  }

  /** Tells the user when the check did not use the limit that they gave. */
  Optional<String> warning() {
    String name = "The " + condition.label() + " " + sense.ofMoment();
    return stillWater.flatMap(
        load ->
            switch (load.origin()) {
              case RULE_MINIMUM ->
                  Optional.of(
                      name + " limit is below the rule's minimum, so the checks use the minimum.");
              case LOADING_CONDITION ->
                  condition == Condition.HOMOGENEOUS_FULL_LOAD
                      ? Optional.empty()
                      : Optional.of(
                          name
                              + " moment of "
                              + load.figure().source()
                              + " exceeds the still-water limit, so the checks use it instead.");
              case LIMITS ->
                  tooSmall(load)
                      ? Optional.of(
                          "The seagoing still-water "
                              + (shear ? "shear" : "moment")
                              + " limits are very small beside the wave load. Are they in "
                              + load.figure().unit()
                              + "?")
                      : Optional.empty();
              case DEFAULT -> Optional.empty();
            });
  }

  private boolean tooSmall(StillWater load) {
    return condition == Condition.SEAGOING
        && wave.isPresent()
        && load.figure().magnitude() < SUSPECT_SHARE * wave.get().magnitude();
  }

  static double product(List<Figure> factors) {
    return factors.stream().mapToDouble(Figure::value).reduce(1, (a, b) -> a * b);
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
