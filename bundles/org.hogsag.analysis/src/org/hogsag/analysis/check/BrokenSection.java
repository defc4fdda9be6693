package org.hogsag.analysis.check;

import org.hogsag.analysis.batch.EachSection;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Section;

/** A section that gave no result, for bad input or because the solver failed. */
public record BrokenSection(Section section, RuntimeException cause) {
  public Finding finding() {
    return EachSection.finding(section, cause);
  }
}
