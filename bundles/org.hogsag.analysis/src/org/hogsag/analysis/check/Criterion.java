package org.hogsag.analysis.check;

/**
 * Names one check of one section.
 *
 * @param condition such as "seagoing" or "collision, port"
 * @param direction hogging, sagging, positive, negative, deck, bottom or vertical
 */
public record Criterion(
    String section, Kind kind, String condition, String direction, String clause) {
  /** Such as "ultimate strength, seagoing, sagging". */
  public String label() {
    return kind.label() + ", " + condition + ", " + direction;
  }
}
