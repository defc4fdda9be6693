package org.hogsag.analysis.check;

/** A requirement on a section, checked at each station of its plan. */
@FunctionalInterface
public interface SectionCriterion {
  /** Tells the tally what is met, not met or not checked. It only reads the model. */
  void check(SectionRun run, Tally tally);
}
