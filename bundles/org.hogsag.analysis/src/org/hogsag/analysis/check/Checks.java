package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.RuleSets;

/**
 * Checks the hull girder of a valid ship against its rule set. It only reads the model. A ship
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

  public static ShipCheck run(Ship ship, Detail detail, Progress progress) {
    if (ship.getParticulars() == null) {
      throw new InputException(
          "not checked: the ship has no particulars. The rule loads need its length, breadth, depth and block coefficient; the ultimate moments alone (huls) do not");
    }
    RuleSet rules = RuleSets.of(ship);
    int count = ship.getSections().size();
    if (count == 0) {
      throw new InputException("the ship has no section to check");
    }
    List<SectionCheck> sections = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      sections.add(
          run(
              ship.getSections().get(index),
              detail,
              progress.part((double) index / count, (index + 1.0) / count)));
    }
    return new ShipCheck(
        Objects.requireNonNullElse(ship.getName(), ""),
        rules,
        List.copyOf(sections),
        shipWarnings(ship, sections));
  }

  /** What must be said with the checks of these sections, and concerns no one of them. */
  public static List<String> shipWarnings(Ship ship, List<SectionCheck> sections) {
    RuleSet rules = RuleSets.of(ship);
    List<String> warnings = new ArrayList<>(RuleSets.warnings(ship));
    warnings.addAll(rules.omissions(ship.getParticulars().getShipType()));
    if (rules.doubleBottomFactor()
        && sections.stream()
            .flatMap(each -> each.checks().stream())
            .anyMatch(check -> check.criterion().kind() == Kind.ULTIMATE)) {
      EmptyHolds.warning(ship).ifPresent(warnings::add);
    }
    return List.copyOf(warnings);
  }

  /** One section, which must belong to its ship. */
  public static SectionCheck run(Section section, Detail detail, Progress progress) {
    if (section.getShip() == null) {
      throw new InputException(
          "Section '"
              + section.getName()
              + "' belongs to no ship, so it has no loads to be checked against");
    }
    return new SectionChecker(section, progress).run(detail);
  }

  /** Whether the section lies in the hold, or the hold names it. */
  static boolean standsFor(Section section, Hold hold) {
    double xM = positionM(section);
    return hold.getSection() == section || hold.getAftXM() <= xM && xM <= hold.getForeXM();
  }

  /** A section without a position is taken amidships, where the moments are greatest. */
  static double positionM(Section section) {
    Double xM = section.getXM();
    return xM == null ? MainDimensions.of(section.getShip().getParticulars()).lengthM() / 2 : xM;
  }
}
