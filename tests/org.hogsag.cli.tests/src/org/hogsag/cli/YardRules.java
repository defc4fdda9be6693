package org.hogsag.cli;

import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.CheckRules;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.analysis.criteria.BendingStress;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.IdealisationRules;
import org.hogsag.loadcases.LoadRules;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Scope;
import org.hogsag.rules.ShearCorrection;
import org.hogsag.rules.Station;
import org.hogsag.rules.StillWaterRule;
import org.hogsag.rules.UltimateCase;
import org.hogsag.rules.WaveRule;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;

/**
 * A rule set that the product does not know: CSR-BC's hull girder formulas, and as its only
 * criterion a permissible bending stress of 10 N/mm2.
 */
public final class YardRules implements RuleSet, CheckRules {

  private static RuleSet base() {
    return RuleSets.byId("CSR-BC");
  }

  @Override
  public String id() {
    return "YARD";
  }

  @Override
  public String title() {
    return "Rules of the yard";
  }

  @Override
  public List<SectionCriterion> sectionCriteria(Ship ship) {
    return List.of(new BendingStress(yieldRule(), this::yieldCases));
  }

  @Override
  public List<ShipCriterion> shipCriteria(Ship ship) {
    return List.of();
  }

  @Override
  public List<Object> roles() {
    return List.of(base().role(LoadRules.class).orElseThrow());
  }

  @Override
  public List<Application> applications() {
    return base().applications();
  }

  @Override
  public List<Formula> formulas() {
    return List.of();
  }

  @Override
  public IdealisationRules idealisation(Ship ship) {
    return base().idealisation(ship);
  }

  @Override
  public WaveRule waves() {
    return base().waves();
  }

  @Override
  public Optional<StillWaterRule> stillWater() {
    return base().stillWater();
  }

  @Override
  public Optional<Figure> headingFactor() {
    return Optional.empty();
  }

  @Override
  public Scope<UltimateCase> ultimateCases(Station station) {
    return Scope.none("The yard asks for none.");
  }

  @Override
  public Scope<ResidualRule> residualCases(Station station) {
    return Scope.none("The yard asks for none.");
  }

  @Override
  public Scope<YieldCase> yieldCases(Station station) {
    return Scope.of(
        List.of(
            new YieldCase(
                Condition.SEAGOING,
                true,
                yieldRule().bendingStress(10, station.position()),
                yieldRule().shearStress(10))));
  }

  @Override
  public YieldRule yieldRule() {
    return base().yieldRule();
  }

  @Override
  public Optional<ShearCorrection> shearCorrection(ShipType type) {
    return Optional.empty();
  }
}
