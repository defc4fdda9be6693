package org.hogsag.analysis.holds;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;

/** What a run has to say beside its figures, each thing once. */
public record Notes(
    Set<String> notComputed,
    Set<String> assumptions,
    Set<Finding> findings,
    Set<Formula> formulas) {
  public Notes() {
    this(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>(), new HashSet<>());
  }
}
