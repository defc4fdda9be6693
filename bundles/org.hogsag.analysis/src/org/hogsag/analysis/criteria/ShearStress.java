package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    StrakeShear strakes = new StrakeShear(new HashMap<>(), new HashMap<>());
    Map<Double, List<ShearPlate>> plates = new HashMap<>();
    for (PlanStation at : run.stations()) {
      plates.put(at.xM(), ShearPlate.all(run, flows, deduction, at.xM()));
      ShearPlate plate = ShearPlate.worst(plates.get(at.xM()));
      double greatest = 0;
      for (YieldCase stresses : tally.cases(at, cases.apply(at.station()))) {
        for (Sense sense : Sense.values()) {
          Combination load = load(run, stresses, at.xM(), sense);
          Resistance resistance = plate.resistance(rule, stresses, load);
          tally.add(at, criterion(run, stresses.condition().label(), sense), load, resistance);
          greatest =
              Math.max(
                  greatest,
                  load.stillWater()
                      .map(still -> load.total(still.value()) / resistance.greatestLoad())
                      .orElse(0.0));
        }
      }
      strakes.add(at.covered(), plates.get(at.xM()), greatest);
    }
    for (BulkheadShear bulkhead : BulkheadShears.of(run)) {
      run.stations().stream()
          .filter(at -> at.xM() == bulkhead.xM())
          .flatMap(at -> cases.apply(at.station()).cases().stream())
          .filter(stresses -> stresses.condition() == bulkhead.condition())
          .map(
              stresses ->
                  atBulkhead(run, ShearPlate.worst(plates.get(bulkhead.xM())), stresses, bulkhead))
          .forEach(
              check -> {
                tally.add(bulkhead.stressChecked(), check);
                strakes.add(
                    bulkhead.stressChecked(), plates.get(bulkhead.xM()), check.utilisation());
              });
    }
    tally.keep(strakes);
  }

  private Check atBulkhead(
      SectionRun run, ShearPlate plate, YieldCase stresses, BulkheadShear bulkhead) {
    Sense sense = Sense.of(bulkhead.corrected().value());
    Combination load = load(run, stresses, bulkhead.xM(), sense);
    Resistance resistance = plate.resistance(rule, stresses, load);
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
