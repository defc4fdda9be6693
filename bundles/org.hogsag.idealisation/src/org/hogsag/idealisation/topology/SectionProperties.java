package org.hogsag.idealisation.topology;

import org.hogsag.model.geometry.Point;

/**
 * Elastic properties at net scantlings, about the centroid.
 *
 * @param neutralAxisZM the centroid's height above the baseline
 * @param inertiaM4 for vertical bending
 * @param horizontalInertiaM4 for horizontal bending
 * @param productInertiaM4 the integral of y z; 0 for a symmetric section
 */
public record SectionProperties(
    double areaM2,
    double centroidYM,
    double neutralAxisZM,
    double inertiaM4,
    double horizontalInertiaM4,
    double productInertiaM4) {
  public static SectionProperties of(Topology topology) {
    AreaSum sum = new AreaSum();
    topology.segments().forEach(segment -> sum.add(segment.whole()));
    topology.longitudinals().forEach(sum::add);
    return sum.properties();
  }

  public Point centroid() {
    return new Point(centroidYM, neutralAxisZM);
  }
}
