package org.hogsag.rulesets.s11a;

import java.util.List;
import org.hogsag.analysis.check.Combination;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.Resistance;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/** The least moment of inertia for the moments at sea, UR S11A.3.2. */
final class Stiffness implements SectionCriterion {
  @Override
  public void check(SectionRun run, Tally tally) {
    double perKNm = 1.55e-7 * run.loads().dimensions().lengthM();
    Figure inertia =
        Figure.of(
            "I_y",
            run.idealisation().properties().inertiaM4(),
            "m4",
            "moment of inertia of the net section");
    for (PlanStation at : run.stations()) {
      for (Sense sense : Sense.values()) {
        Combination load = Combination.ofMoments(run.loads(), Condition.SEAGOING, at.xM(), sense);
        tally.add(
            at,
            run.criterion(
                Kind.INERTIA,
                Condition.SEAGOING.label(),
                sense.ofMoment(),
                S11aFormula.STIFFNESS_S11A.clause()),
            load,
            new Resistance(
                "",
                List.of(),
                inertia,
                inertia.value() / perKNm,
                momentKNm ->
                    Figure.of(
                        "I_R",
                        perKNm * momentKNm,
                        "m4",
                        "1.55e-7 L (" + load.expression() + ")",
                        S11aFormula.STIFFNESS_S11A)));
      }
    }
  }
}
