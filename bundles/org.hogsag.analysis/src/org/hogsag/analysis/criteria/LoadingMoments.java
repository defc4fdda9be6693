package org.hogsag.analysis.criteria;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

/**
 * Each loading condition's moment against the ship's limit: amidships if it is typed, and all along
 * if it has a curve. List it after the criteria on strength, as limits for homogeneous full load
 * count only if one of those uses them.
 */
public record LoadingMoments(String clause) implements SectionCriterion {
  @Override
  public InSearch inSearch() {
    return InSearch.NEVER;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    double amidshipsM = run.loads().dimensions().lengthM() / 2;
    for (Loading loading : run.loads().manual().withFlooded()) {
      List<Double> places =
          loading.curve().isPresent()
              ? run.stations().stream().map(PlanStation::xM).toList()
              : Stream.of(amidshipsM).filter(run.plan()::reaches).toList();
      for (double xM : places) {
        double momentKNm = loading.momentKNm(xM).orElse(0);
        if (momentKNm != 0) {
          Condition own = loading.condition();
          check(run, tally, loading, own.atSea() ? Condition.SEAGOING : own, xM, momentKNm);
        }
        Condition full = Condition.HOMOGENEOUS_FULL_LOAD;
        if (momentKNm < 0 && loading.belongsTo(full) && tally.uses(full)) {
          check(run, tally, loading, full, xM, momentKNm);
        }
      }
    }
  }

  private void check(
      SectionRun run,
      Tally tally,
      Loading loading,
      Condition condition,
      double xM,
      double momentKNm) {
    Sense sense = Sense.of(momentKNm);
    String name = Labels.quoted(loading.name());
    Criterion criterion =
        run.criterion(
            Kind.MOMENT_LIMIT,
            loading.subject() + " against the " + condition.label() + " limit",
            sense.ofMoment(),
            clause);
    Optional<Figure> limit = run.loads().momentLimit(condition, xM, sense);
    if (limit.isEmpty()) {
      tally.skip(criterion, run.loads().whyNoMoment(condition, xM, sense));
      return;
    }
    tally.add(
        true,
        new Check(
            criterion,
            xM,
            loading.curve().isPresent() ? "in " + name : "",
            List.of(Figure.of("M_sw", momentKNm, "kNm", "loading condition " + name)),
            Figure.of("M", Math.abs(momentKNm), "kNm", "|M_sw|"),
            Figure.of("M_P", limit.get().magnitude(), "kNm", limit.get().source()),
            false));
  }
}
