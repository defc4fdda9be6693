package org.hogsag.loadcases;

import java.util.List;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.loadcases.cases.LoadCase;

/**
 * The cases of one hold.
 *
 * @param basis says in plain words whose loads these are
 * @param shortIds those of the short set, which is run first
 * @param findings name the cases that could not be made
 */
public record CaseSet(
    String basis, List<LoadCase> cases, Set<String> shortIds, List<Finding> findings) {
  public CaseSet {
    cases = List.copyOf(cases);
    shortIds = Set.copyOf(shortIds);
    findings = List.copyOf(findings);
  }
}
