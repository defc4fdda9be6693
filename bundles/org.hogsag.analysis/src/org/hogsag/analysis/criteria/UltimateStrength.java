package org.hogsag.analysis.criteria;

import java.util.List;
import java.util.function.Function;
import org.hogsag.analysis.check.Combination;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Scope;
import org.hogsag.rules.Sense;
import org.hogsag.rules.Station;
import org.hogsag.rules.UltimateCase;

/** The factored moment against the ultimate moment of the intact section. */
public record UltimateStrength(Function<Station, Scope<UltimateCase>> cases)
    implements SectionCriterion {
  @Override
  public void check(SectionRun run, Tally tally) {
    for (PlanStation at : run.stations()) {
      for (UltimateCase rule : tally.cases(at, cases.apply(at.station()))) {
        Sense sense = rule.sense();
        Combination load =
            Combination.ofMoments(run.loads(), rule.condition(), at.xM(), sense)
                .withPartialFactors(rule.stillWaterFactor(), rule.waveFactor());
        Figure moment =
            Figure.of(
                    "M_U",
                    run.huls().curve(sense.direction()).ultimateMomentKNm(),
                    "kNm",
                    "the peak of the moment-curvature curve, by Smith's method")
                .using(run.huls().formulas());
        tally.add(
            at,
            run.criterion(Kind.ULTIMATE, rule.condition().label(), sense.ofMoment(), rule.clause()),
            load,
            CollapseResistance.of(load, List.of(), moment, rule.resistanceFactors()));
      }
    }
  }
}
