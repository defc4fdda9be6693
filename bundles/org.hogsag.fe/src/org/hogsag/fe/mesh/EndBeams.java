package org.hogsag.fe.mesh;

import java.util.List;

/**
 * Massless steel beams that the end conditions add along the plating of one end, against warping.
 * They are no elements of the mesh: writers add them.
 *
 * @param areaMm2 also their shear area, in both directions
 * @param inertiaMm4 about both axes, and in torsion
 */
public record EndBeams(String name, List<Span> spans, double areaMm2, double inertiaMm4) {
  /** One beam, between two nodes given by their indices. Both are in the plane of the end. */
  public record Span(int from, int to) {}

  public EndBeams {
    spans = List.copyOf(spans);
  }

  public Property.Beam property() {
    Material steel = Material.steel(235);
    return new Property.Beam(
        name,
        new Material(
            "End beams", steel.youngsModulusMPa(), steel.poissonRatio(), 0, steel.yieldMPa()),
        new BeamSection.General(areaMm2, inertiaMm4, inertiaMm4, inertiaMm4));
  }
}
