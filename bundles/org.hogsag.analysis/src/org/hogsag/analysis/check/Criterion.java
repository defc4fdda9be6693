package org.hogsag.analysis.check;

/**
 * Names one check of one section.
 *
 * @param section empty for what the ship has no section for
 * @param condition such as "seagoing" or "collision, port"
 * @param direction hogging, sagging, positive, negative, deck, bottom or vertical; in a member
 *     check, whose condition is its load case, the member's name
 */
public record Criterion(
    String section, Kind kind, String condition, String direction, String clause) {
  /** The same check in another condition. */
  public Criterion in(String otherCondition) {
    return new Criterion(section, kind, otherCondition, direction, clause);
  }

  /** Such as "ultimate strength, seagoing, sagging". */
  public String label() {
    return kind.label() + ", " + condition + ", " + direction;
  }
}
