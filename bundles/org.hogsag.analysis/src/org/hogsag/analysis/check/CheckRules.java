package org.hogsag.analysis.check;

import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.RuleSets;

/** What a rule set requires of a ship: its {@link RuleSet#role} in a check. */
public interface CheckRules {

  /** What every section must meet, in the order of the report. */
  List<SectionCriterion> sectionCriteria(Ship ship);

  /** The checks of plates and longitudinals, which {@link CheckScope#ALL} adds. */
  default Optional<MemberRules> memberRules(Ship ship) {
    return Optional.empty();
  }

  /** What the ship's set of sections must meet. */
  List<ShipCriterion> shipCriteria(Ship ship);

  /** Throws {@link InputException} if the ship's rule set has no criteria. */
  static CheckRules of(Ship ship) {
    RuleSet rules = RuleSets.of(ship);
    return rules
        .role(CheckRules.class)
        .orElseThrow(
            () -> new InputException("rule set: " + rules.id() + " has no criteria to check"));
  }
}
