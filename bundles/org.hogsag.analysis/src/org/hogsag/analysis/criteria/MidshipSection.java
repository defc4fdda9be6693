package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.NotChecked;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.MainDimensions;

/** A section must lie within 0.4 L amidships, or be named by a hold whose middle does. */
public record MidshipSection(String clause) implements ShipCriterion {
  @Override
  public List<NotChecked> missing(Ship ship, List<SectionCheck> sections) {
    MainDimensions size = MainDimensions.of(ship.getParticulars());
    for (SectionCheck section : sections) {
      if (size.amidships(section.xM())
          || section.plan().holds().stream()
              .anyMatch(
                  hold ->
                      hold.getSection() != null
                          && size.amidships((hold.getAftXM() + hold.getForeXM()) / 2))) {
        return List.of();
      }
    }
    return List.of(
        new NotChecked(
            new Criterion("", Kind.BENDING, "amidships", "vertical", clause),
            "no section lies within 0.4 L amidships, from x = "
                + number(0.3 * size.lengthM())
                + " to "
                + number(0.7 * size.lengthM())
                + " m, where the moments are greatest. Add one, or name a section in a hold there"));
  }
}
