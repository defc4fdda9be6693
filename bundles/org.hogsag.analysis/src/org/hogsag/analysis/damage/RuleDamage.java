package org.hogsag.analysis.damage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.damage.DamageExtents;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Levels;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.ResidualRule.Accident;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.Scope;
import org.hogsag.rules.Station;

/** Places the damages of a rule set on a section. */
public final class RuleDamage {
  private static final double LEAST_WING_M = 0.1;

  private RuleDamage() {}

  /** A double side earns its smaller collision only where the section shows one. */
  public static Scope<ResidualRule> accidents(
      RuleSet rules, Station station, Layout layout, Consumer<Finding> findings) {
    Scope<ResidualRule> scope = rules.residualCases(station);
    if (scope.cases().isEmpty()
        || !station.doubleSide()
        || hasInnerSide(layout, 1) && hasInnerSide(layout, -1)) {
      return scope;
    }
    findings.accept(
        Finding.warning(
            "no-inner-side",
            "The ship is said to have a double side, but the section shows no inner side, so it takes the collision of a single side."));
    return rules.residualCases(
        new Station(station.ship(), station.type(), false, station.xM(), station.emptyHold()));
  }

  /** The rules must ask for both a collision and a grounding. */
  public static DamageExtents extents(List<ResidualRule> accidents, double deckZM) {
    ResidualRule collision = find(accidents, Accident.COLLISION);
    ResidualRule grounding = find(accidents, Accident.GROUNDING);
    return new DamageExtents(
        deckZM,
        collision.height().value(),
        collision.breadth().value(),
        grounding.height().value(),
        grounding.breadth().value());
  }

  /**
   * The deck at side. With a rounded gunwale the side ends below it, and the depth D says where it
   * is.
   */
  public static double deckZM(Layout layout, double depthM) {
    return Math.max(layout.deckAtSideZM(), Math.min(layout.bounds().maxZM(), depthM));
  }

  public static ResidualRule find(List<ResidualRule> accidents, Accident accident) {
    return accidents.stream().filter(rule -> rule.accident() == accident).findFirst().orElseThrow();
  }

  /** Whether two skins cross mid-depth in the outer quarter of the breadth; 1 is to port. */
  private static boolean hasInnerSide(Layout layout, int side) {
    double quarterM = layout.mouldedBounds().breadthM() / 4;
    DoubleSummaryStatistics outboard =
        Levels.crossingsYM(layout, layout.deckAtSideZM() / 2).stream()
            .mapToDouble(yM -> side * yM)
            .filter(yM -> yM > quarterM)
            .summaryStatistics();
    return outboard.getMax() - outboard.getMin() > LEAST_WING_M;
  }
}
