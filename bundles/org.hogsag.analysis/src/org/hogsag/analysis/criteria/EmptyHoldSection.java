package org.hogsag.analysis.criteria;

import java.util.List;
import org.hogsag.analysis.check.AlternateLoading;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.NotChecked;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;

/** A ship that sails in alternate loading needs a section in a hold that is then empty. */
public record EmptyHoldSection(String clause) implements ShipCriterion {
  @Override
  public List<NotChecked> missing(Ship ship, List<SectionCheck> sections) {
    if (!AlternateLoading.applies(ship)
        || AlternateLoading.emptyHolds(ship).isEmpty()
        || sections.stream()
            .flatMap(section -> section.plan().holds().stream())
            .anyMatch(Hold::isEmptyInAlternate)) {
      return List.of();
    }
    return List.of(
        new NotChecked(
            new Criterion("", Kind.ULTIMATE, "empty hold", "hogging", clause),
            "no section lies in a hold that is empty in alternate loading, where the double bottom is tried most. Add one, or name a section in such a hold"));
  }
}
