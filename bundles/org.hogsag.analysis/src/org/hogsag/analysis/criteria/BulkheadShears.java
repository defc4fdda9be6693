package org.hogsag.analysis.criteria;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.analysis.check.BulkheadShear;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.SectionPlan;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.rules.BulkheadCorrection;
import org.hogsag.rules.BulkheadCorrection.Side;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Loading;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;

/** The loading conditions' corrected shear forces at the bulkheads within a section's reach. */
final class BulkheadShears {
  private BulkheadShears() {}

  /** Of the many computed conditions, only the worst at each end of a hold in each direction. */
  static List<BulkheadShear> of(SectionRun run) {
    BulkheadCorrection correction = new BulkheadCorrection(run.ship(), run.loads().rules());
    Map<List<Object>, Boolean> ownEnds = new HashMap<>();
    Map<List<Object>, BulkheadShear> worst = new LinkedHashMap<>();
    for (Loading loading : run.loads().manual().withFlooded()) {
      Condition condition = loading.condition().atSea() ? Condition.SEAGOING : loading.condition();
      for (Side side : correction.sides(loading.typed())) {
        List<Object> end = List.of(side.hold(), side.foreEnd());
        if (ownEnds.computeIfAbsent(end, key -> isOwn(run.plan(), side.hold(), side.foreEnd()))) {
          Object group = loading.curve().isPresent() ? condition : loading.typed();
          List<Object> key = List.of(group, end, Sense.of(side.corrected().value()));
          BulkheadShear known = worst.get(key);
          if (known == null || side.corrected().magnitude() > known.corrected().magnitude()) {
            worst.put(key, at(run, loading, condition, side));
          }
        }
      }
    }
    return List.copyOf(worst.values());
  }

  /** Each end of each hold falls to the section that stands for it, or else to the nearest. */
  private static boolean isOwn(SectionPlan plan, Hold hold, boolean foreEnd) {
    double lengthM = hold.getShip().getParticulars().getRuleLengthM();
    double xM = Math.max(0, Math.min(lengthM, foreEnd ? hold.getForeXM() : hold.getAftXM()));
    return plan.holds().contains(hold)
        ? plan.covers(xM)
        : plan.reaches(xM) && Checks.holdsWithoutSection(hold.getShip()).contains(hold);
  }

  private static BulkheadShear at(SectionRun run, Loading loading, Condition condition, Side side) {
    Sense sense = Sense.of(side.corrected().value());
    return new BulkheadShear(
        loading.name(),
        loading.subject(),
        condition,
        Labels.name(side.hold()),
        side.foreEnd(),
        side.xM(),
        side.uncorrectedKN(),
        side.inputs(),
        side.corrected(),
        run.loads().stillWaterShear(condition, side.xM(), sense).map(StillWater::figure),
        run.plan().holds().contains(side.hold()));
  }
}
