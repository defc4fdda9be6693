package org.hogsag.core.finding;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A result that carries what its reader must know. */
public interface Reported {
  // A record's implicit accessor does not take its package's null default.
  @NonNullByDefault({})
  List<Finding> findings();

  /** The sentences of the findings that are more than a note. */
  default List<String> warnings() {
    return Finding.warnings(findings());
  }

  /** Whether a finding forbids a pass. */
  default boolean unsafe() {
    return findings().stream().anyMatch(Finding::lowersVerdict);
  }

  /** The findings, for a list that also holds those of other places. */
  default List<Finding> findingsWithin(String place) {
    return findings().stream().map(finding -> finding.within(place)).toList();
  }
}
