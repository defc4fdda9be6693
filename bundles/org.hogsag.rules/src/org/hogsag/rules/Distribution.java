package org.hogsag.rules;

import java.util.stream.IntStream;

/** A factor along the ship: linear between values of x/L, and constant beyond the last. */
public final class Distribution {
  /** Each position, rising, followed by its value. */
  private final double[] points;

  private Distribution(double[] points) {
    this.points = points;
  }

  public Distribution(double[] positions, double[] values) {
    this(
        IntStream.range(0, 2 * positions.length)
            .mapToDouble(at -> (at % 2 == 0 ? positions : values)[at / 2])
            .toArray());
  }

  /** Cheap enough to be made anew for each point of a mesh. */
  public static Distribution through(double... positionsAndValues) {
    return new Distribution(positionsAndValues);
  }

  public double at(double position) {
    int next = 0;
    while (next < points.length && !(position < points[next])) {
      next += 2;
    }
    if (next == 0 || next == points.length) {
      return Double.isNaN(position) ? position : points[Math.max(1, next - 1)];
    }
    double slope = (points[next + 1] - points[next - 1]) / (points[next] - points[next - 2]);
    return points[next - 1] + slope * (position - points[next - 2]);
  }
}
