package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.analysis.damage.RuleDamage;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.RuleSets;

/**
 * Checks a ship against the criteria that its rule set lists. It only reads the model. A ship
 * without particulars gives an {@link InputException}.
 */
public final class Checks {

  /** How much to work out. The checks themselves are the same. */
  public enum Detail {
    /** Only what the criteria need. */
    CRITERIA,
    /** Also each damaged section with its neutral axis free to rotate. */
    FULL
  }

  private Checks() {}

  /**
   * A section that gives no result is named as broken. If none gives one, the first cause is
   * thrown.
   */
  public static ShipCheck run(Ship ship, Detail detail, Progress progress) {
    if (ship.getParticulars() == null) {
      throw new InputException(
          "not checked: the ship has no particulars. The rule loads need its length, breadth, depth and block coefficient; the ultimate moments alone (huls) do not");
    }
    CheckRules rules = CheckRules.of(ship);
    int count = ship.getSections().size();
    if (count == 0) {
      throw new InputException("the ship has no section to check");
    }
    List<SectionCheck> sections = new ArrayList<>();
    List<BrokenSection> broken = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Section section = ship.getSections().get(index);
      try {
        sections.add(
            run(
                SectionPlan.of(section),
                detail,
                Set.of(),
                progress.part((double) index / count, (index + 1.0) / count)));
      } catch (InputException | ComputationException e) {
        broken.add(new BrokenSection(section, e));
      }
    }
    if (sections.isEmpty()) {
      throw broken.get(0).cause();
    }
    return new ShipCheck(
        Labels.name(ship),
        RuleSets.of(ship),
        List.copyOf(sections),
        List.copyOf(broken),
        Stream.concat(
                rules.shipCriteria(ship).stream()
                    .flatMap(each -> each.missing(ship, sections).stream()),
                MemberScope.holdsLeftOut(ship).stream())
            .toList(),
        holdsWithoutSection(ship).stream().map(Labels::name).toList(),
        ShipValidator.findings(ship));
  }

  /** One section, which must belong to its ship, over the stretch that it stands for. */
  public static SectionCheck run(Section section, Detail detail, Progress progress) {
    return run(plan(section), detail, Set.of(), progress);
  }

  /** The same, with members that are at their gauged thickness and have no corrosion addition. */
  public static SectionCheck gauged(Section section, Set<Member> measured, Progress progress) {
    return run(plan(section), Detail.CRITERIA, measured, progress);
  }

  /** The hull girder of one section at its own x, and nowhere else. */
  public static SectionCheck atItsPosition(Section section, Progress progress) {
    Ship ship = section.getShip();
    return run(
        start(SectionPlan.alone(section), Detail.CRITERIA, Set.of(), progress),
        CheckRules.of(ship).sectionCriteria(ship));
  }

  /** What the criteria are given of one section; see {@link #run(SectionRun, List)}. */
  public static SectionRun start(Section section, Progress progress) {
    return start(plan(section), Detail.CRITERIA, Set.of(), progress);
  }

  /** What the validator doubts in a section and in the rest of its ship, but for other sections. */
  public static List<Finding> inputFindings(Section section) {
    Ship ship = section.getShip();
    return Stream.concat(
            ShipValidator.validate(section).stream(),
            ship == null
                ? Stream.<Problem>empty()
                : ShipValidator.validateWithoutSections(ship).stream())
        .map(Problem::toFinding)
        .distinct()
        .toList();
  }

  /** The holds that name no section, and in which none lies. */
  public static List<Hold> holdsWithoutSection(Ship ship) {
    List<Hold> left = new ArrayList<>(ship.getHolds());
    ship.getSections().forEach(section -> left.removeAll(SectionPlan.holds(section)));
    return left;
  }

  private static SectionPlan plan(Section section) {
    if (section.getShip() == null) {
      throw new InputException(
          "Section '"
              + section.getName()
              + "' belongs to no ship, so it has no loads to be checked against");
    }
    GirderLoads.of(section.getShip());
    return SectionPlan.of(section);
  }

  private static SectionCheck run(
      SectionPlan plan, Detail detail, Set<Member> measured, Progress progress) {
    Ship ship = plan.section().getShip();
    List<SectionCriterion> criteria = new ArrayList<>(CheckRules.of(ship).sectionCriteria(ship));
    if (ship.getCheckScope() == CheckScope.ALL) {
      criteria.add(MemberScope.criterion(ship));
    }
    return run(start(plan, detail, measured, progress), criteria);
  }

  private static SectionRun start(
      SectionPlan plan, Detail detail, Set<Member> measured, Progress progress) {
    GirderLoads loads = GirderLoads.of(plan.section().getShip());
    HulsResult huls = Huls.run(plan.section(), progress.part(0, 0.2));
    return new SectionRun(
        plan,
        plan.stations(loads),
        loads,
        huls,
        RuleDamage.deckZM(huls.idealisation().topology().layout(), loads.dimensions().depthM()),
        detail,
        measured,
        progress.part(0.2, 1));
  }

  /** These criteria alone. */
  public static SectionCheck run(SectionRun run, List<SectionCriterion> criteria) {
    Tally tally = new Tally();
    RuleSets.findings(run.ship()).forEach(tally::report);
    run.huls().findings().forEach(tally::report);
    tally.used(run.huls().formulas());
    run.loads().manual().findings().forEach(tally::report);
    tally.used(run.loads().manual().formulas());
    if (run.section().getXM() == null) {

      tally.report(
          Finding.warning(
              "no-position", "The section has no position x, so it is checked amidships."));
    }
    for (SectionCriterion criterion : criteria) {
      run.progress().checkCancelled();
      criterion.check(run, tally);
    }
    return tally.result(run);
  }
}
