package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.analysis.check.SectionCriterion;

/** Lists of criteria that every rule set starts from. */
public final class Criteria {
  private Criteria() {}

  /** That the section and the loads are what the rules take them to be, then these criteria. */
  public static List<SectionCriterion> ofSoundInput(List<? extends SectionCriterion> then) {
    List<SectionCriterion> all =
        new ArrayList<>(
            List.of(
                new ClosedHull(), new RuleCorrosion(), new RuleMeshing(), new LoadsFitSection()));
    all.addAll(then);
    return List.copyOf(all);
  }
}
