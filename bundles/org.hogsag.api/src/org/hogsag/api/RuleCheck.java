package org.hogsag.api;

import java.util.List;

/**
 * A ship held against its rule set, in the scope that the ship asks for.
 *
 * @param coverage the stretches that the verdict is true for, from aft; it says nothing of the rest
 * @param checks each criterion at its worst station, the worst first
 */
public record RuleCheck(
    String ruleSet,
    Verdict verdict,
    List<Stretch> coverage,
    List<Check> checks,
    List<NotChecked> notChecked,
    List<Remark> findings,
    List<String> unconfirmedFormulas) {
  /** Best first. */
  public enum Verdict {
    PASS,
    /** Nothing fails, but something was not checked, or the ship may seem stronger than it is. */
    INCOMPLETE,
    FAIL
  }

  /** Where a section, given by its name, was checked. */
  public record Stretch(String section, double fromXM, double toXM) {}

  /** What a rule asks for, in the words of {@code check --json}. Later releases may add kinds. */
  public record Criterion(
      String section, String kind, String condition, String direction, String clause) {}

  /**
   * @param place the member that governs; empty for the whole section
   * @param utilisation the criterion is met up to 1
   */
  public record Check(
      Criterion criterion,
      double xM,
      String place,
      double demand,
      double capacity,
      String unit,
      double utilisation) {}

  /** A criterion that lacks an input. */
  public record NotChecked(Criterion criterion, String reason) {}
}
