package org.hogsag.api;

import java.util.List;
import org.hogsag.core.finding.Finding;

/**
 * A finding that the host should show its user.
 *
 * @param id a stable key for its kind, such as {@code open-hull}
 * @param place the section or member; empty for the whole ship
 * @param remedy empty if there is nothing to do
 */
public record Remark(String id, Level level, String place, String message, String remedy) {
  /** How much it matters, least first. */
  public enum Level {
    NOTE,
    WARNING,
    /** The ship may seem stronger than it is. */
    UNSAFE
  }

  static List<Remark> of(List<Finding> findings) {
    return findings.stream().distinct().map(Remark::of).toList();
  }

  private static Remark of(Finding finding) {
    Level level =
        switch (finding.severity()) {
          case NOTE -> Level.NOTE;
          case WARNING -> Level.WARNING;
          case UNSAFE -> Level.UNSAFE;
        };
    return new Remark(finding.id(), level, finding.place(), finding.message(), finding.remedy());
  }
}
