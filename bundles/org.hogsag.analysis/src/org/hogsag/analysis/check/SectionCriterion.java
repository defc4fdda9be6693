package org.hogsag.analysis.check;

/** A requirement on a section, checked at each station of its plan. */
@FunctionalInterface
public interface SectionCriterion {
  /** Tells the tally what is met, not met or not checked. It only reads the model. */
  void check(SectionRun run, Tally tally);

  /** How a search for scantlings treats the criterion. */
  default InSearch inSearch() {
    return InSearch.EACH_TRIAL;
  }

  /** A search tries hundreds of designs, so it leaves out what it can. */
  enum InSearch {
    EACH_TRIAL,
    /** It is slow and seldom governs, so it joins the trials only if the design found fails it. */
    IF_IT_FAILS,
    /** No scantling changes it. */
    NEVER
  }
}
