package org.hogsag.analysis.check;

import java.util.List;
import java.util.Set;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.Progress;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.GirderLoads;

/**
 * What the criteria are given of one section.
 *
 * @param stations the section's own x first
 * @param deckZM the height of the deck at side
 * @param measured members whose thickness was gauged, so that no corrosion is taken off
 */
public record SectionRun(
    SectionPlan plan,
    List<PlanStation> stations,
    GirderLoads loads,
    HulsResult huls,
    double deckZM,
    Checks.Detail detail,
    Set<Member> measured,
    Progress progress) {
  public Section section() {
    return plan.section();
  }

  public Ship ship() {
    return section().getShip();
  }

  public Idealisation idealisation() {
    return huls.idealisation();
  }

  /** The same plan and loads, for the section with other scantlings. */
  public SectionRun with(HulsResult other, Progress otherProgress) {
    return new SectionRun(plan, stations, loads, other, deckZM, detail, measured, otherProgress);
  }

  /** Where the section lies. */
  public PlanStation own() {
    return stations.get(0);
  }

  /** Names a check of this section. */
  public Criterion criterion(Kind kind, String condition, String direction, String clause) {
    return new Criterion(huls.name(), kind, condition, direction, clause);
  }
}
