package org.hogsag.rules;

import java.util.List;
import java.util.Optional;
import org.hogsag.model.ship.ShipType;
import org.hogsag.smith.SmithSettings;

/** One set of rules. To add one, implement this and list it in {@link RuleSets}. */
public interface RuleSet {
  /** As it stands in a ship file. */
  String id();

  String title();

  /** The ship types and lengths that the rules were written for. */
  List<Application> applications();

  /** The stepping and the default torsional form. */
  SmithSettings smithSettings();

  WaveRule waves();

  StillWaterRule stillWater();

  /** The default f_beta at sea; empty if the rule set has no such factor. */
  Optional<Figure> headingFactor();

  Scope<UltimateCase> ultimateCases(Station station);

  Scope<ResidualCase> residualCases(Station station);

  Scope<YieldCase> yieldCases(Station station);

  YieldRule yieldRule();

  /** Empty if the rule set corrects no shear force of this ship type. */
  Optional<ShearCorrection> shearCorrection(ShipType type);

  /** What the rule set asks of this ship type's hull girder and the checks leave out. */
  List<String> omissions(ShipType type);

  /** Whether the rule set offers the single-step ultimate moment beside Smith's method. */
  default boolean singleStep() {
    return false;
  }

  /** Whether the rule set offers the simplified route to the permissible shear force. */
  default boolean simplifiedShear() {
    return false;
  }

  /** A ship type with its range of rule length. */
  record Application(ShipType type, double shortestM, double longestM) {}
}
