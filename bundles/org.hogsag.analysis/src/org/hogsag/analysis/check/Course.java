package org.hogsag.analysis.check;

import java.util.List;

/**
 * One criterion along the length, wherever a section was checked or tried.
 *
 * @param points from aft
 */
public record Course(Criterion criterion, String unit, List<Sample> points) {
  /** Magnitudes at one station; {@code covered} is false where the section was only tried. */
  public record Sample(double xM, double demand, double capacity, boolean covered) {
    public double utilisation() {
      return capacity > 0 ? demand / capacity : Double.POSITIVE_INFINITY;
    }
  }
}
