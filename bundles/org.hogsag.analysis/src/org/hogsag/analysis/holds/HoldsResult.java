package org.hogsag.analysis.holds;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;

/**
 * Mass curves and flooded bulkhead loads, in the order of the ship's holds.
 *
 * @param notComputed what a missing input left out, with the reason
 * @param assumptions what was worked out because it was not typed
 */
public record HoldsResult(
    String ship,
    String notation,
    double scantlingDraughtM,
    List<HoldCurves> single,
    List<HoldCurves> adjacent,
    List<FloodedBulkhead> bulkheads,
    List<String> notComputed,
    List<String> assumptions,
    List<Finding> findings,
    Set<Formula> formulas)
    implements Reported {
  public HoldsResult {
    single = List.copyOf(single);
    adjacent = List.copyOf(adjacent);
    bulkheads = List.copyOf(bulkheads);
    notComputed = List.copyOf(notComputed);
    assumptions = List.copyOf(assumptions);
    findings = List.copyOf(findings);
    formulas = Set.copyOf(formulas);
  }

  /** Whether the ship's loading conditions lie within the mass curves, and nothing is missing. */
  public Verdict verdict() {
    return Verdict.of(
        curves().stream().anyMatch(each -> !each.loadings().stream().allMatch(each::permits)),
        notComputed.isEmpty(),
        findings);
  }

  /** Those of single holds, then those of pairs. */
  public List<HoldCurves> curves() {
    return Stream.concat(single.stream(), adjacent.stream()).toList();
  }
}
