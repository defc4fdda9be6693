package org.hogsag.rulesets.ur;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.CheckRules;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.criteria.Criteria;
import org.hogsag.analysis.criteria.LoadingMoments;
import org.hogsag.analysis.criteria.LoadingShears;
import org.hogsag.analysis.criteria.MidshipSection;
import org.hogsag.analysis.criteria.NearestSectionSuffices;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.Figure;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.Scope;
import org.hogsag.rules.ShearCorrection;
import org.hogsag.rules.Station;
import org.hogsag.rules.StillWaterRule;

/** A standard for the intact ship at sea, under the designer's own still-water loads. */
public abstract class UnifiedRequirement implements RuleSet, CheckRules {
  @Override
  public Optional<StillWaterRule> stillWater() {
    return Optional.empty();
  }

  @Override
  public Optional<Figure> headingFactor() {
    return Optional.empty();
  }

  @Override
  public Scope<ResidualRule> residualCases(Station station) {
    return Scope.none("Residual strength: " + id() + " has no such criterion.");
  }

  @Override
  public Optional<ShearCorrection> shearCorrection(ShipType type) {
    return Optional.empty();
  }

  @Override
  public List<SectionCriterion> sectionCriteria(Ship ship) {
    List<SectionCriterion> all = new ArrayList<>(strengthCriteria());
    all.add(this::leftToTheSociety);
    all.add(new LoadingMoments(stillWaterClause()));
    all.add(new LoadingShears(stillWaterClause()));
    return Criteria.ofSoundInput(all);
  }

  @Override
  public List<ShipCriterion> shipCriteria(Ship ship) {
    return List.of(
        new MidshipSection(yieldRule().bending().clause()), new NearestSectionSuffices());
  }

  private void leftToTheSociety(SectionRun run, Tally tally) {
    tally.notRequired(
        "Harbour and flooded conditions: " + id() + " leaves them to the class society.");
    if (run.ship().getCheckScope() == CheckScope.ALL) {
      tally.report(
          Finding.warning(
              "buckling-only",
              "Plates and longitudinals are checked for buckling only, so a required thickness is not one to build. "
                  + id()
                  + " leaves local strength and minimum thickness to the class society."));
    }
  }

  /** In the order of the report. */
  protected abstract List<SectionCriterion> strengthCriteria();

  /** Where it asks that the limits envelop the loading conditions. */
  protected abstract String stillWaterClause();
}
