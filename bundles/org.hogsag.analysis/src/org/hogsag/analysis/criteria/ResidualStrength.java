package org.hogsag.analysis.criteria;

import java.util.List;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Combination;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.damage.Residual;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.damage.RuleDamage;
import org.hogsag.core.ComputationException;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.damage.DamageExtents;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.Sense;

/** The factored moment against the ultimate moment after the rule's collision and grounding. */
public final class ResidualStrength implements SectionCriterion {
  @Override
  public InSearch inSearch() {
    return InSearch.IF_IT_FAILS;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    List<ResidualRule> accidents =
        tally.cases(
            run.own(),
            RuleDamage.accidents(
                run.loads().rules(),
                run.own().station(),
                run.idealisation().topology().layout(),
                tally::report));
    if (accidents.isEmpty()) {
      return;
    }
    for (ResidualCase damaged : damage(run, RuleDamage.extents(accidents, run.deckZM()), tally)) {
      ResidualRule rule =
          RuleDamage.find(
              accidents,
              damaged.kind() == ResidualCase.Kind.GROUNDING
                  ? ResidualRule.Accident.GROUNDING
                  : ResidualRule.Accident.COLLISION);
      run.stations().forEach(at -> check(run, at, rule, damaged, tally));
      tally.keep(damaged);
      tally.used(damaged.formulas());
      damaged.findings().forEach(tally::report);
    }
  }

  private static void check(
      SectionRun run, PlanStation at, ResidualRule rule, ResidualCase damaged, Tally tally) {
    Sense sense = Sense.of(damaged.direction().sign());
    Combination load =
        Combination.ofMoments(run.loads(), Condition.SEAGOING, at.xM(), sense)
            .withoutHeadingFactor()
            .withPartialFactors(rule.stillWaterFactor(), rule.waveFactor());
    Figure moment =
        Figure.of(
                "M_UD",
                damaged.fixedAxis().ultimateMomentKNm(),
                "kNm",
                "Smith's method on the damaged section, with a horizontal neutral axis")
            .using(damaged.formulas());
    tally.add(
        at,
        run.criterion(Kind.RESIDUAL, damaged.kind().label(), sense.ofMoment(), rule.clause()),
        load,
        CollapseResistance.of(
            load,
            List.of(rule.height(), rule.breadth()),
            moment,
            List.of(rule.resistanceFactor(), rule.neutralAxisFactor())));
  }

  /** The free axis is no criterion, so the verdict must not depend on its converging. */
  private static List<ResidualCase> damage(SectionRun run, DamageExtents extents, Tally tally) {
    if (run.detail() == Checks.Detail.FULL) {
      try {
        return Residual.ruleCases(run.idealisation(), extents, true, run.progress());
      } catch (ComputationException e) {
        tally.report(
            Finding.warning(
                "free-axis",
                "The results with a free neutral axis are left out. " + e.getMessage() + "."));
      }
    }
    return Residual.ruleCases(run.idealisation(), extents, false, run.progress());
  }
}
