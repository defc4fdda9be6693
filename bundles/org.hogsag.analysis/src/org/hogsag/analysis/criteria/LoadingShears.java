package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.analysis.check.BulkheadShear;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/** Each loading condition's corrected shear force at the bulkheads, against the ship's limit. */
public record LoadingShears(String clause) implements SectionCriterion {
  @Override
  public InSearch inSearch() {
    return InSearch.NEVER;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    for (BulkheadShear bulkhead : BulkheadShears.of(run)) {
      Figure force = bulkhead.corrected();
      Sense sense = Sense.of(force.value());
      Criterion criterion =
          run.criterion(
              Kind.SHEAR_LIMIT, bulkhead.subject() + " against the limit", sense.ofShear(), clause);
      tally.keep(bulkhead);
      if (force.value() == 0) {
        continue;
      }
      if (bulkhead.limit().isEmpty()) {
        tally.used(force.formulas());
        tally.skip(criterion, run.loads().whyNoShear(bulkhead.condition(), bulkhead.xM(), sense));
        continue;
      }
      Figure limit = bulkhead.limit().get();
      List<Figure> inputs = new ArrayList<>(bulkhead.inputs());
      inputs.add(force);
      tally.add(
          true,
          new Check(
              criterion,
              bulkhead.xM(),
              bulkhead.place(),
              inputs,
              Figure.of("Q", force.magnitude(), "kN", "|Q_sw|"),
              new Figure("Q_P", limit.magnitude(), "kN", limit.source(), limit.formulas()),
              false));
    }
  }
}
