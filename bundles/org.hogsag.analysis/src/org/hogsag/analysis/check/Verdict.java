package org.hogsag.analysis.check;

import java.util.Collection;
import org.hogsag.core.finding.Finding;

/** The outcome of a set of checks, best first. */
public enum Verdict {
  /** Every criterion was checked and is met. */
  PASS,
  /** None fails, but some could not be checked, or the ship may seem stronger than it is. */
  INCOMPLETE,
  /** A criterion is not met. */
  FAIL;

  /** {@code complete} says that something was checked, and nothing was left out. */
  public static Verdict of(boolean failed, boolean complete, Collection<Finding> findings) {
    if (failed) {
      return FAIL;
    }
    return complete && findings.stream().noneMatch(Finding::lowersVerdict) ? PASS : INCOMPLETE;
  }

  /** PASS if there is none. */
  public static Verdict worst(Collection<Verdict> verdicts) {
    return values()[verdicts.stream().mapToInt(Verdict::ordinal).max().orElse(0)];
  }
}
