package org.hogsag.idealisation.shear;

import java.util.function.DoubleUnaryOperator;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.Point;

/**
 * The shear flow in one segment under a vertical force of 1 N, in N/mm. It is positive from the
 * segment's start to its end.
 *
 * @param peakPerMm the magnitude where the stress is largest
 * @param openingFactor by which an opening there raises the stress; otherwise 1
 * @param verticalShare the part of the vertical force that this segment carries
 * @param torqueM its moment about the centroid, from y towards z, for each unit of force
 * @param perMmAt the signed flow, by the distance along the segment
 */
public record SegmentFlow(
    Segment segment,
    double startPerMm,
    double endPerMm,
    double peakPerMm,
    Point peakAt,
    double openingFactor,
    double verticalShare,
    double torqueM,
    DoubleUnaryOperator perMmAt) {
  /** The largest shear stress in the net plating, as a magnitude. */
  public double stressMpa(double forceKN) {
    return 1000 * Math.abs(forceKN) * peakPerMm * openingFactor / segment.netThicknessMm();
  }
}
