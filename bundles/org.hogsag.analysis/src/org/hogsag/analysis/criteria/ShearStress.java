package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hogsag.analysis.check.BulkheadShear;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Combination;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.Resistance;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Scope;
import org.hogsag.rules.Sense;
import org.hogsag.rules.Station;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;

/**
 * The shear stress by the direct route, along the whole length (KC 977): under the permissible
 * still-water force, which is never corrected (KC 459), and under each loading condition's
 * corrected force at the bulkheads.
 */
public record ShearStress(
    YieldRule rule, Function<Station, Scope<YieldCase>> cases, ThicknessDeduction deduction)
    implements SectionCriterion {
  @Override
  public void check(SectionRun run, Tally tally) {
    List<SegmentFlow> flows = ShearFlow.of(run.idealisation().topology()).flows();
    for (PlanStation at : run.stations()) {
      ShearPlate plate = ShearPlate.worst(run, flows, deduction, at.xM());
      for (YieldCase stresses : tally.cases(at, cases.apply(at.station()))) {
        for (Sense sense : Sense.values()) {
          Combination load = load(run, stresses, at.xM(), sense);
          tally.add(
              at,
              criterion(run, stresses.condition().label(), sense),
              load,
              plate.resistance(rule, stresses, load));
        }
      }
    }
    for (BulkheadShear bulkhead : BulkheadShears.of(run)) {
      run.stations().stream()
          .filter(at -> at.xM() == bulkhead.xM())
          .flatMap(at -> cases.apply(at.station()).cases().stream())
          .filter(stresses -> stresses.condition() == bulkhead.condition())
          .forEach(
              stresses ->
                  tally.add(bulkhead.stressChecked(), atBulkhead(run, flows, stresses, bulkhead)));
    }
  }

  private Check atBulkhead(
      SectionRun run, List<SegmentFlow> flows, YieldCase stresses, BulkheadShear bulkhead) {
    Sense sense = Sense.of(bulkhead.corrected().value());
    Combination load = load(run, stresses, bulkhead.xM(), sense);
    Resistance resistance =
        ShearPlate.worst(run, flows, deduction, bulkhead.xM()).resistance(rule, stresses, load);
    List<Figure> inputs = new ArrayList<>(bulkhead.inputs());
    inputs.add(bulkhead.corrected());
    inputs.addAll(load.inputs());
    inputs.addAll(resistance.inputs());
    return new Check(
        criterion(run, bulkhead.subject(), sense),
        bulkhead.xM(),
        bulkhead.place() + "; " + resistance.place(),
        inputs,
        resistance.demand().apply(load.total(bulkhead.corrected().value())),
        resistance.capacity(),
        false);
  }

  private static Combination load(SectionRun run, YieldCase stresses, double xM, Sense sense) {
    return Combination.ofShearForces(run.loads(), stresses.condition(), xM, sense)
        .withWaves(stresses.withWaves());
  }

  private Criterion criterion(SectionRun run, String condition, Sense sense) {
    return run.criterion(Kind.SHEAR, condition, sense.ofShear(), rule.shear().clause());
  }
}
