package org.hogsag.fe.mesher;

import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.profile.Profile;
import org.hogsag.smith.Stiffener;

/** Stiffeners as beam sections. */
final class Profiles {
  private Profiles() {}

  /** A profile with the given loss of thickness; a bulb becomes its equivalent angle. */
  static BeamSection.Shaped net(Profile gross, double lossMm, double yieldMpa) {
    double thinnestMm =
        gross.shape().flanged()
            ? Math.min(gross.webThicknessMm(), gross.flangeThicknessMm())
            : gross.webThicknessMm();
    if (thinnestMm <= lossMm) {
      throw new InputException("Transverse structure: corrosion leaves nothing of " + gross);
    }
    return shaped(gross, Longitudinal.net(gross, lossMm, yieldMpa));
  }

  static BeamSection.Shaped shaped(Profile gross, Stiffener net) {
    return new BeamSection.Shaped(
        shape(gross),
        net.webHeightMm(),
        net.webThicknessMm(),
        net.flangeBreadthMm(),
        net.flangeThicknessMm());
  }

  private static BeamSection.Shape shape(Profile profile) {
    return switch (profile.shape()) {
      case FLAT_BAR -> BeamSection.Shape.FLAT;
      case TEE -> BeamSection.Shape.TEE;
      case ANGLE, BULB -> BeamSection.Shape.ANGLE;
    };
  }
}
