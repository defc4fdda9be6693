package org.hogsag.fe.mesher;

import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Property;

/** A stiffener or face plate of one member, at net scantlings. */
record Bar(String name, BeamSection.Shaped section, double yieldMpa, double corrosionMm) {
  /** One that stands for so many of these. */
  Bar times(double share) {
    return new Bar(
        name,
        new BeamSection.Shaped(
            section.shape(),
            section.webHeightMm(),
            section.webThicknessMm() * share,
            section.flangeBreadthMm() * share,
            section.flangeThicknessMm()),
        yieldMpa,
        corrosionMm);
  }

  Property.Beam property() {
    return new Property.Beam(name, Material.steel(yieldMpa), section);
  }
}
