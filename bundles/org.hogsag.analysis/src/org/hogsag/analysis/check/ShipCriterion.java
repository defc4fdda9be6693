package org.hogsag.analysis.check;

import java.util.List;
import org.hogsag.model.ship.Ship;

/** A requirement on where a ship has sections. */
@FunctionalInterface
public interface ShipCriterion {
  /** What the sections that could be checked leave unchecked. */
  List<NotChecked> missing(Ship ship, List<SectionCheck> sections);
}
