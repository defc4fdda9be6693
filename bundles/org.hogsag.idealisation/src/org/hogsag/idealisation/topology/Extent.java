package org.hogsag.idealisation.topology;

import org.hogsag.model.geometry.PlatePath;

/** A stretch of one segment's plating, measured from the segment's start. */
public record Extent(Segment segment, double fromM, double toM) {
  public double lengthM() {
    return toM - fromM;
  }

  /** The mid-line, for drawing. */
  public PlatePath path() {
    return segment.path().part(fromM, toM);
  }
}
