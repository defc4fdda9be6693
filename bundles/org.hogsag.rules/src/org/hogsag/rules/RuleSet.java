package org.hogsag.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.IdealisationRules;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;

/**
 * One set of rules. To add one, implement this in a package of its own and name the class in {@code
 * META-INF/services/org.hogsag.rules.RuleSet}. What a higher layer needs of it is a {@link #role}.
 */
public interface RuleSet {
  /** As it stands in a ship file. */
  String id();

  String title();

  /** The ship types and lengths that the rules were written for. */
  List<Application> applications();

  /** Every formula that the rule set's own code can name in a result. */
  List<Formula> formulas();

  /** The parts that play the roles which higher layers declare. */
  default List<Object> roles() {
    return List.of();
  }

  /** The part that plays this role, which may be the rule set itself. */
  default <T> Optional<T> role(Class<T> role) {
    return Stream.concat(Stream.of(this), roles().stream())
        .filter(role::isInstance)
        .map(role::cast)
        .findFirst();
  }

  /** Stepping, default torsional form, hard corner thickness and corrosion table. */
  IdealisationRules idealisation(Ship ship);

  WaveRule waves();

  /** What the wave loads are worked from, beyond L and B. */
  default List<Figure> waveParameters(MainDimensions ship) {
    return List.of(
        Figure.factor("C_B", ship.ruleBlockCoefficient(), "block coefficient, at least 0.6"),
        Figure.factor(
            "C",
            ship.waveCoefficient(),
            "wave coefficient, " + ship.waveCoefficientExpression(),
            yieldRule().waveCoefficient()));
  }

  /** Empty if the rules leave the still-water loads wholly to the designer. */
  Optional<StillWaterRule> stillWater();

  /**
   * The x/L at which a wave load, a default still-water load or a permissible stress has a corner.
   */
  default List<Double> cornerPositions() {
    return List.of(0.0, 0.1, 0.2, 0.3, 0.4, 0.6, 0.65, 0.7, 0.85, 0.9, 1.0);
  }

  /** The default f_beta at sea; empty if the rule set has no such factor. */
  Optional<Figure> headingFactor();

  Scope<UltimateCase> ultimateCases(Station station);

  Scope<ResidualRule> residualCases(Station station);

  Scope<YieldCase> yieldCases(Station station);

  YieldRule yieldRule();

  /** Empty if the rule set corrects no shear force of this ship type. */
  Optional<ShearCorrection> shearCorrection(ShipType type);

  /** A ship type with its range of rule length. */
  record Application(ShipType type, double shortestM, double longestM) {}
}
