package org.hogsag.idealisation.panels;

import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.Point;

/** A longitudinal between its two plate panels. Its id is its index in the framing. */
public record Stiffening(int id, Longitudinal longitudinal, PlateField one, PlateField other) {
  public double spacingM() {
    return (one.widthM() + other.widthM()) / 2;
  }

  public Segment segment() {
    return longitudinal.segment();
  }

  /** The unit normal on the left of the segment that it stands on. */
  public Point leftNormal() {
    return segment().path().tangentAt(longitudinal.root().alongM()).left();
  }
}
