package org.hogsag.analysis.check;

import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.analysis.members.MemberStrength;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSets;

/** What {@link CheckScope#ALL} adds to a rule set's lists. */
final class MemberScope {
  private MemberScope() {}

  static SectionCriterion criterion(Ship ship) {
    Optional<MemberRules> rules = CheckRules.of(ship).memberRules(ship);
    String id = RuleSets.of(ship).id();
    return rules.isPresent()
        ? new MemberStrength(rules.get())
        : (run, tally) ->
            tally.skip(
                run.criterion(Kind.BUCKLING, "any", "every member", id),
                "Hogsag has no member checks for " + id);
  }

  /**
   * Pressures differ from hold to hold, so no section's members can be taken on trust in another.
   */
  static List<NotChecked> holdsLeftOut(Ship ship) {
    List<String> names = Checks.holdsWithoutSection(ship).stream().map(Labels::name).toList();
    return ship.getCheckScope() == CheckScope.GIRDER || names.isEmpty()
        ? List.of()
        : List.of(
            new NotChecked(
                new Criterion("", Kind.BUCKLING, "any", "every member", RuleSets.of(ship).id()),
                "no section stands for the members of "
                    + (names.size() == 1 ? "hold " : "holds ")
                    + String.join(", ", names)
                    + ". Name a section in each, or check the hull girder alone with --scope girder"));
  }
}
