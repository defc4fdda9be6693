package org.hogsag.idealisation.topology;

import java.util.List;
import org.hogsag.idealisation.corrosion.Corrosion;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Strake;

/**
 * Plating of one strake between two nodes.
 *
 * @param name the plate's, and the strake's where it has one
 * @param grossThicknessMm as built
 * @param voluntaryMm the owner's extra, which is not counted as strength
 * @param spanM spacing of the primary supporting members
 * @param frameSpacingM spacing of whatever supports the plating transversely: frames, or else the
 *     span
 * @param override the strake's, or else the plate's
 * @param gaps in order along the segment, without overlap
 */
public record Segment(
    Edge edge,
    String name,
    double grossThicknessMm,
    double voluntaryMm,
    Corrosion corrosion,
    double yieldMpa,
    double spanM,
    double frameSpacingM,
    MeshingOverride override,
    List<Gap> gaps) {
  public Segment {
    gaps = List.copyOf(gaps);
  }

  public int id() {
    return edge.id();
  }

  public PlatePath path() {
    return edge.path();
  }

  public Strake strake() {
    return edge.strake();
  }

  public double lengthM() {
    return edge.plateToM() - edge.plateFromM();
  }

  /** t_n50: half the corrosion addition and all the owner's extra are taken off. */
  public double netThicknessMm() {
    return grossThicknessMm - voluntaryMm - corrosion.additionMm() / 2;
  }

  /** False for an excluded member, which still bounds its compartments. */
  public boolean effective() {
    return override != MeshingOverride.EXCLUDE;
  }

  public Extent whole() {
    return new Extent(this, 0, lengthM());
  }
}
