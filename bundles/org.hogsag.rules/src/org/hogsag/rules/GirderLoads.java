package org.hogsag.rules;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hogsag.core.InputException;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Edition;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.StillWater.Origin;

/** A ship's hull girder loads along its length, with their signs. */
public final class GirderLoads {
  private final Ship ship;
  private final RuleSet rules;
  private final MainDimensions dimensions;

  private final LoadingManual manual;

  private GirderLoads(Ship ship, RuleSet rules, MainDimensions dimensions, LoadingManual manual) {
    this.manual = manual;
    this.ship = ship;
    this.rules = rules;
    this.dimensions = dimensions;
  }

  /** By the ship's own rule set. Throws {@link InputException} if it has no particulars. */
  public static GirderLoads of(Ship ship) {
    return of(ship, RuleSets.of(ship));
  }

  public static GirderLoads of(Ship ship, RuleSet rules) {
    Particulars particulars = ship.getParticulars();
    if (particulars == null) {
      throw new InputException(
          "the ship has no particulars; the rule loads need its length, breadth, depth and block coefficient");
    }
    return new GirderLoads(ship, rules, MainDimensions.of(particulars), LoadingManual.of(ship));
  }

  /** The same, reading the still-water loads from this manual. */
  public GirderLoads with(LoadingManual other) {
    return new GirderLoads(ship, rules, dimensions, other);
  }

  public LoadingManual manual() {
    return manual;
  }

  /**
   * Every x from 0 to L, rising, at which a limit or one of the rule's distributions has a corner.
   */
  public List<Double> cornersXM() {
    return DoubleStream.concat(
            manual.stationsXM(),
            rules.cornerPositions().stream()
                .mapToDouble(position -> position * dimensions.lengthM()))
        .filter(xM -> xM >= 0 && xM <= dimensions.lengthM())
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  public RuleSet rules() {
    return rules;
  }

  public MainDimensions dimensions() {
    return dimensions;
  }

  /** M_wv with the condition's f_p, and without f_beta. */
  public Figure waveMoment(Condition condition, double xM, Sense sense) {
    WaveRule waves = rules.waves();
    return share(
        waves.moment(dimensions, xM, sense), condition, waves.momentShareFormulas(condition));
  }

  /** Q_wv with the condition's f_p, and without f_beta. */
  public Figure waveShear(Condition condition, double xM, Sense sense) {
    WaveRule waves = rules.waves();
    return share(
        waves.shear(dimensions, xM, sense), condition, waves.shearShareFormulas(condition));
  }

  /** The magnitude of M_wh at sea; empty where the rule set's formula is not known. */
  public Optional<Figure> horizontalWaveMoment(double xM, double draughtM) {
    return rules.waves().horizontalMoment(dimensions, xM, draughtM).map(this::withBlockFloor);
  }

  /** f_beta; empty if the rule set has none, or none in this condition. */
  public Optional<Figure> headingFactor(Condition condition) {
    if (!condition.atSea()) {
      return Optional.empty();
    }
    return rules
        .headingFactor()
        .map(
            standard ->
                chosenHeadingFactor(ship).stream()
                    .mapToObj(
                        factor ->
                            Figure.factor(
                                "f_beta",
                                factor,
                                "heading factor, from the ship's edition settings"))
                    .findAny()
                    .orElse(standard));
  }

  /** The f_beta of the ship's edition settings, if they have one. */
  public static OptionalDouble chosenHeadingFactor(Ship ship) {
    Edition edition = ship.getEdition();
    Double factor = edition == null ? null : edition.getHeadingFactor();
    if (factor == null) {
      return OptionalDouble.empty();
    }
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new InputException(
          "edition: the heading factor must be above 0, but is " + number(factor));
    }
    return OptionalDouble.of(factor);
  }

  /**
   * The permissible M_sw: the ship's limits, else the rule's default. It is raised to the rule's
   * minimum, if there is one, and to the ship's loading conditions. Empty if nothing gives it.
   */
  public Optional<StillWater> stillWaterMoment(Condition condition, double xM, Sense sense) {
    Optional<StillWater> design = designMoment(condition, xM, sense);
    Optional<StillWater> loaded = loadingMoment(condition, xM, sense);
    if (design.isEmpty()) {
      // Only this case is defined by the loading manual; the others need their limits.
      return condition == Condition.HOMOGENEOUS_FULL_LOAD ? loaded : design;
    }
    double designKNm = design.get().figure().magnitude();
    return loaded.filter(load -> load.figure().magnitude() > designKNm).or(() -> design);
  }

  /** The ship's own limit, neither raised nor replaced. */
  public Optional<Figure> momentLimit(Condition condition, double xM, Sense sense) {
    return manual.momentLimit(condition, xM, sense);
  }

  /** The greatest moment among the loading conditions whose moment at x is known. */
  public Optional<StillWater> loadingMoment(Condition condition, double xM, Sense sense) {
    return manual
        .greatestMoment(condition, xM, sense)
        .map(figure -> new StillWater(figure, Origin.LOADING_CONDITION));
  }

  /**
   * One condition's moment at x. Where only the one amidships is known, it tapers towards the ends
   * as the permissible moment does.
   */
  public Optional<Figure> momentOf(Loading loading, double xM) {
    String source = "loading condition " + Labels.quoted(loading.name());
    OptionalDouble known = loading.momentKNm(xM);
    if (known.isPresent()) {
      return Optional.of(Figure.of("M_sw", known.getAsDouble(), "kNm", source));
    }
    double midshipM = dimensions.lengthM() / 2;
    return loading.momentKNm(midshipM).stream()
        .mapToObj(
            midshipKNm -> {
              Sense sense = Sense.of(midshipKNm);
              double share = taper(xM, sense);
              return Figure.of(
                  "M_sw",
                  share * midshipKNm + 0.0,
                  "kNm",
                  number(share) + " x the midship moment of " + source,
                  GirderFormula.TAPERED_CONDITION_MOMENT);
            })
        .findAny();
  }

  /** The permissible moment at x over that amidships; 1 where either is unknown. */
  private double taper(double xM, Sense sense) {
    Optional<StillWater> here = designMoment(Condition.SEAGOING, xM, sense);
    Optional<StillWater> midship =
        designMoment(Condition.SEAGOING, dimensions.lengthM() / 2, sense);
    if (here.isEmpty() || midship.isEmpty()) {
      return 1;
    }
    return here.get().value() == 0
        ? 0
        : Math.min(1, here.get().figure().magnitude() / midship.get().figure().magnitude());
  }

  /** The permissible Q_sw. No rule set has a seagoing default. */
  public Optional<StillWater> stillWaterShear(Condition condition, double xM, Sense sense) {
    Optional<StillWater> given = manual.shearLimit(condition, xM, sense).map(GirderLoads::asLimit);
    if (given.isPresent() || condition != Condition.HARBOUR) {
      return given;
    }
    return stillWaterShear(Condition.SEAGOING, xM, sense)
        .flatMap(
            sea ->
                rules
                    .stillWater()
                    .flatMap(rule -> rule.harbourShear(dimensions, xM, sense, sea.figure())))
        .map(GirderLoads::asDefault);
  }

  /** Why the ship's limits give no moment here. */
  public String whyNoMoment(Condition condition, double xM, Sense sense) {
    return whyNot(
        manual.envelope(condition, sense, false), condition, sense.ofMoment() + " moment", xM);
  }

  /** Why the ship's limits give no shear force here. */
  public String whyNoShear(Condition condition, double xM, Sense sense) {
    return whyNot(
        manual.envelope(condition, sense, true), condition, sense.ofShear() + " shear force", xM);
  }

  private static String whyNot(Envelope envelope, Condition condition, String load, double xM) {
    return envelope.isEmpty()
        ? "the ship has no " + condition.label() + " still-water limits for the " + load
        : "the "
            + condition.label()
            + " still-water limits for the "
            + load
            + " do not reach x = "
            + number(xM)
            + " m";
  }

  private Optional<StillWater> designValue(Optional<StillWater> given, Optional<Figure> byRule) {
    if (given.isEmpty() || byRule.isEmpty()) {
      return given.or(() -> byRule.map(GirderLoads::asDefault));
    }
    Figure least = byRule.get();
    Figure limit = given.get().figure();
    if (rules.stillWater().orElseThrow().minimum() && limit.magnitude() < least.magnitude()) {
      String source =
          least.source() + "; the ship's limit of " + number(limit.value()) + " kNm falls below it";
      return Optional.of(new StillWater(least.from(source), Origin.RULE_MINIMUM));
    }
    return given;
  }

  private Optional<Figure> ruleMoment(Condition condition, double xM, Sense sense) {
    if (rules.stillWater().isEmpty()) {
      return Optional.empty();
    }
    StillWaterRule rule = rules.stillWater().get();
    return switch (condition) {
      case SEAGOING -> Optional.of(withBlockFloor(rule.seagoing(dimensions, xM, sense)));
      case HARBOUR ->
          stillWaterMoment(Condition.SEAGOING, xM, sense)
              .map(sea -> rule.harbour(dimensions, xM, sense, sea.figure()));
      case FLOODED, HOMOGENEOUS_FULL_LOAD -> Optional.empty();
    };
  }

  private Optional<StillWater> designMoment(Condition condition, double xM, Sense sense) {
    return designValue(
        momentLimit(condition, xM, sense).map(GirderLoads::asLimit),
        ruleMoment(condition, xM, sense));
  }

  private static StillWater asLimit(Figure figure) {
    return new StillWater(figure, Origin.LIMITS);
  }

  private static StillWater asDefault(Figure figure) {
    return new StillWater(figure.from("default: " + figure.source()), Origin.DEFAULT);
  }

  private Figure share(Figure atSea, Condition condition, List<Formula> formulas) {
    Figure whole = withBlockFloor(atSea);
    if (condition.atSea()) {
      return whole;
    }
    double share = condition.waveShare();
    String source = number(share) + " (" + condition.label() + ") x " + whole.source();
    return new Figure(whole.symbol(), share * whole.value(), whole.unit(), source, whole.formulas())
        .using(formulas);
  }

  private Figure withBlockFloor(Figure figure) {
    return rules.waves().floorsBlockCoefficient()
            && dimensions.blockCoefficient() < dimensions.ruleBlockCoefficient()
        ? figure.using(List.of(GirderFormula.BLOCK_COEFFICIENT_FLOOR))
        : figure;
  }
}
