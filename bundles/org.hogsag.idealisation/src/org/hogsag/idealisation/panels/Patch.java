package org.hogsag.idealisation.panels;

import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.Point;

/**
 * The part of a plate panel that one segment's plating makes. Its id is its index in the framing.
 */
public record Patch(int id, PlateField field, Extent extent) {
  public Segment segment() {
    return extent.segment();
  }

  public Point middle() {
    return segment().path().pointAt((extent.fromM() + extent.toM()) / 2);
  }

  /** The unit normal on the segment's left. */
  public Point leftNormal() {
    return segment().path().tangentAt((extent.fromM() + extent.toM()) / 2).left();
  }
}
