package org.hogsag.fe.mesher;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.TransverseStructure;

/** The profiles of the transverse structure, and the proportions in which they are assumed. */
enum Stiffening {
  SIDE_FRAME("side frame", TransverseStructure::getSideFrameProfile, true, 22, 0.75),
  BULKHEAD("bulkhead stiffener", TransverseStructure::getBulkheadStiffenerProfile, true, 22, 0.75),
  STOOL("stool stiffener", TransverseStructure::getStoolStiffenerProfile, true, 15, 0.7),
  WEB("web stiffener", TransverseStructure::getWebStiffenerProfile, false, 7, 0.7),
  FACE_PLATE("web face plate", TransverseStructure::getWebFacePlate, false, 14, 1.2),
  STRINGER_FACE("stringer face plate", TransverseStructure::getStringerFacePlate, false, 28, 1.8),
  DECK_BEAM("cross deck beam", TransverseStructure::getCrossDeckBeamProfile, true, 11, 0.6),
  DECK_GIRDER("cross deck girder", TransverseStructure::getCrossDeckGirderProfile, true, 28, 0.7);

  final String label;
  final Function<TransverseStructure, @Nullable Profile> typed;
  private final boolean tee;
  private final double heightMmPerM;
  private final double share;

  Stiffening(
      String label,
      Function<TransverseStructure, @Nullable Profile> typed,
      boolean tee,
      double heightMmPerM,
      double share) {
    this.label = label;
    this.typed = typed;
    this.tee = tee;
    this.heightMmPerM = heightMmPerM;
    this.share = share;
  }

  /** For a section of this depth and median plate thickness. */
  Profile usual(double depthM, double plateMm) {
    double webMm = Numbers.round(share * plateMm, 2);
    double heightMm = Numbers.round(Math.max(heightMmPerM * depthM, 6 * webMm), 2);
    return tee
        ? new Profile(
            Profile.Shape.TEE,
            heightMm,
            webMm,
            Numbers.round(Math.max(0.3 * heightMm, 3 * webMm), 2),
            Numbers.round(1.5 * webMm, 2))
        : new Profile(Profile.Shape.FLAT_BAR, heightMm, webMm, 0, 0);
  }
}
