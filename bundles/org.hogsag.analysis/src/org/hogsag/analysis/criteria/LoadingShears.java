package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.BulkheadShear;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.model.Labels;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Loading;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;

/**
 * Each loading condition's shear force against the ship's limit: corrected at the bulkheads and,
 * where it has a curve, outside the holds too.
 */
public record LoadingShears(String clause) implements SectionCriterion {
  @Override
  public InSearch inSearch() {
    return InSearch.NEVER;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    for (BulkheadShear bulkhead : BulkheadShears.of(run)) {
      tally.keep(bulkhead);
      check(
          run,
          tally,
          new Force(
              bulkhead.subject(),
              bulkhead.condition(),
              bulkhead.xM(),
              bulkhead.place(),
              bulkhead.inputs(),
              bulkhead.corrected()));
    }
    List<Double> outside =
        run.stations().stream()
            .map(PlanStation::xM)
            .filter(
                xM ->
                    run.ship().getHolds().stream()
                        .noneMatch(hold -> hold.getAftXM() <= xM && xM <= hold.getForeXM()))
            .toList();
    for (Loading loading : run.loads().manual().withFlooded()) {
      String name = Labels.quoted(loading.name());
      Condition condition = loading.condition().atSea() ? Condition.SEAGOING : loading.condition();
      for (double xM : loading.curve().isPresent() ? outside : List.<Double>of()) {
        Figure force =
            Figure.of(
                "Q_sw",
                loading.curve().orElseThrow().shearKN(xM),
                "kN",
                "loading condition " + name);
        check(
            run,
            tally,
            new Force(loading.subject(), condition, xM, "in " + name, List.of(), force));
      }
    }
  }

  private record Force(
      String subject,
      Condition condition,
      double xM,
      String place,
      List<Figure> inputs,
      Figure value) {}

  private void check(SectionRun run, Tally tally, Force force) {
    if (force.value.value() == 0) {
      return;
    }
    Sense sense = Sense.of(force.value.value());
    Criterion criterion =
        run.criterion(
            Kind.SHEAR_LIMIT, force.subject + " against the limit", sense.ofShear(), clause);
    Optional<Figure> found =
        run.loads().stillWaterShear(force.condition, force.xM, sense).map(StillWater::figure);
    if (found.isEmpty()) {
      tally.used(force.value.formulas());
      tally.skip(criterion, run.loads().whyNoShear(force.condition, force.xM, sense));
      return;
    }
    Figure limit = found.get();
    List<Figure> inputs = new ArrayList<>(force.inputs);
    inputs.add(force.value);
    tally.add(
        true,
        new Check(
            criterion,
            force.xM,
            force.place,
            inputs,
            Figure.of("Q", force.value.magnitude(), "kN", "|Q_sw|"),
            new Figure("Q_P", limit.magnitude(), "kN", limit.source(), limit.formulas()),
            false));
  }
}
