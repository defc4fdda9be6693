package org.hogsag.analysis.damage;

import java.util.List;
import java.util.Optional;
import org.hogsag.idealisation.damage.DamageExtents;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.rules.ResidualRule;

/** Places the damages of a rule set on a section. */
public final class RuleDamage {
  private RuleDamage() {}

  /** Empty if the rules ask for no collision or no grounding. */
  public static Optional<DamageExtents> extents(List<ResidualRule> accidents, double deckZM) {
    return find(accidents, ResidualRule.Accident.COLLISION)
        .flatMap(
            collision ->
                find(accidents, ResidualRule.Accident.GROUNDING)
                    .map(
                        grounding ->
                            new DamageExtents(
                                deckZM,
                                collision.height().value(),
                                collision.breadth().value(),
                                grounding.height().value(),
                                grounding.breadth().value())));
  }

  /**
   * The deck at side. With a rounded gunwale the side ends below it, and the depth D says where it
   * is.
   */
  public static double deckZM(Layout layout, double depthM) {
    return Math.max(layout.deckAtSideZM(), Math.min(layout.bounds().maxZM(), depthM));
  }

  private static Optional<ResidualRule> find(
      List<ResidualRule> accidents, ResidualRule.Accident accident) {
    return accidents.stream().filter(rule -> rule.accident() == accident).findFirst();
  }
}
