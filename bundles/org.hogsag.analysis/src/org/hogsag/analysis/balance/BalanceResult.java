package org.hogsag.analysis.balance;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.model.ship.StillWaterLimits;

/**
 * The still-water loads of a ship's loading conditions.
 *
 * @param conditions each intact one, followed by its flooded ones
 * @param limits copies of those that the conditions were held against
 * @param proposed whether those limits are a proposal, and not the ship's own
 * @param lost how many cases do not float; each has a finding
 */
@NonNullByDefault({})
public record BalanceResult(
    String ship,
    List<ConditionLoads> conditions,
    List<StillWaterLimits> limits,
    boolean proposed,
    int lost,
    List<Finding> findings,
    Set<Formula> formulas)
    implements Reported {
  public static final String NO_INSTRUMENT =
      "This is no stability calculation, and Hogsag is no approved loading instrument.";

  /** The same, saying whether its limits were proposed, with more findings and formulas. */
  public BalanceResult with(boolean proposal, List<Finding> more, List<Formula> used) {
    return new BalanceResult(
        ship,
        conditions,
        limits,
        proposal,
        lost,
        Stream.concat(findings.stream(), more.stream()).toList(),
        Stream.concat(formulas.stream(), used.stream()).collect(Collectors.toSet()));
  }

  /** Of the conditions against the limits. It says nothing of the structure. */
  public Verdict verdict() {
    return Verdict.of(
        lost > 0 || conditions.stream().anyMatch(ConditionLoads::exceedsLimits),
        conditions.stream()
            .allMatch(each -> each.momentUse().complete() && each.shearUse().complete()),
        findings);
  }
}
