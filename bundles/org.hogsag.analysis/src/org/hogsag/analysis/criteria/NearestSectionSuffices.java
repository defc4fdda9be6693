package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.NotChecked;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.SectionPlan;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Ship;

/**
 * Where no section stands, the nearest is tried. If it would not do, the ship must be stronger
 * there than any section shows, and that cannot be taken on trust.
 */
public final class NearestSectionSuffices implements ShipCriterion {
  @Override
  public List<NotChecked> missing(Ship ship, List<SectionCheck> sections) {
    List<NotChecked> missing = new ArrayList<>();
    for (SectionCheck section : sections) {
      section.shortBeyond().stream()
          .max(Comparator.comparingDouble(Check::utilisation))
          .ifPresent(
              worst ->
                  section
                      .shortBeyond()
                      .forEach(
                          check ->
                              missing.add(new NotChecked(check.criterion(), reason(ship, worst)))));
    }
    return missing;
  }

  private static String reason(Ship ship, Check worst) {
    String holds =
        Checks.holdsWithoutSection(ship).stream()
            .filter(hold -> SectionPlan.stretch(hold).contains(worst.xM()))
            .map(hold -> "hold " + Labels.name(hold))
            .collect(Collectors.joining(" and "));
    return "no section stands for x = "
        + number(worst.xM())
        + " m"
        + (holds.isEmpty() ? "" : " (" + holds + ")")
        + ", and the nearest, "
        + Labels.quoted(worst.criterion().section())
        + ", would not do there: "
        + worst.criterion().label()
        + " would be at "
        + String.format(Locale.ROOT, "%.3f", Math.max(1.001, worst.utilisation()))
        + ". Add a section there";
  }
}
