package org.hogsag.analysis.check;

import java.util.List;

/** The outcome of a set of checks. */
public enum Verdict {
  /** Every criterion was checked and is met. */
  PASS,
  /** Those that could be checked are met, but some could not be. */
  INCOMPLETE,
  /** A criterion is not met. */
  FAIL;

  static Verdict of(List<Check> checks, List<NotChecked> notChecked) {
    if (!checks.stream().allMatch(Check::passed)) {
      return FAIL;
    }
    return notChecked.isEmpty() && !checks.isEmpty() ? PASS : INCOMPLETE;
  }
}
