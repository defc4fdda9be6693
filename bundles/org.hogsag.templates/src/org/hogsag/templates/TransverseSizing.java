package org.hogsag.templates;

import java.util.List;
import org.hogsag.model.Grades;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Reinforcement;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.TransverseStructure;

/** The scantlings that a section does not show, in proportion to the ship. */
record TransverseSizing(Dimensions size, LocalSizing local) {
  private static final double MANHOLE_M = 0.8;

  /**
   * @param floorsM the spacing of the floors, two of which carry a stool
   */
  TransverseStructure bulkCarrier(
      Ship ship, double floorsM, double doubleBottomM, boolean doubleSide) {
    double depthM = size.depthM();
    double leastMm = local.leastMm();
    double tightMm = local.plateMm(depthM);
    TransverseStructure structure = common(ship, 3.5, doubleBottomM);
    structure.setFloorThicknessMm(leastMm + extraMm(3, 9));
    structure.setWebFrameThicknessMm(leastMm + extraMm(2, 9));
    structure.setTankWebDepthM(Sketch.round(Math.max(local.spacingM(), depthM / 20), 0.05));
    structure.setWebFacePlate(flat(100 + 10 * depthM, leastMm + extraMm(4, 12)));
    if (!doubleSide) {
      structure.setSideFrameProfile(tee(26 * depthM, leastMm + 3, 9 * depthM, leastMm + 11));
      structure.setFrameBracketLengthM(Sketch.round(depthM / 20, 0.05));
      structure.setFrameBracketDepthM(Sketch.round(depthM / 24, 0.05));
      structure.setFrameBracketThicknessMm(leastMm + 4);
    }
    double foldM = Sketch.round(Math.max(0.7, depthM / 17), 0.05);
    double pitchM = Sketch.round(0.65 + depthM / 28, 0.05);
    structure.setBulkheadThicknessMm(tightMm + extraMm(3, 11));
    structure.setCorrugationSpacingM(pitchM);
    structure.setCorrugationDepthM(foldM);
    structure.setCorrugationFlangeM(Sketch.round(pitchM - Math.max(0.4, 0.46 * foldM), 0.05));
    structure.setLowerStoolHeightM(Sketch.round(0.17 * depthM, 0.1));
    structure.setLowerStoolBaseWidthM(Sketch.round(2 * floorsM, 0.001));
    structure.setLowerStoolTopWidthM(foldM);
    structure.setUpperStoolHeightM(Sketch.round(0.11 * depthM, 0.1));
    structure.setUpperStoolWidthM(Sketch.round(2 * foldM, 0.1));
    structure.setUpperStoolBottomWidthM(foldM);
    structure.setStoolThicknessMm(tightMm + extraMm(3, 14));
    structure.setShelfThicknessMm(tightMm + extraMm(3, 14));
    structure.setDiaphragmThicknessMm(leastMm + extraMm(2, 6));
    structure.setStoolStiffenerProfile(local.tee(1.3 * depthM, 0.17 * depthM));
    structure.setBulkheadStiffenerProfile(local.tee(depthM, 0.16 * depthM));
    structure.setCrossDeckThicknessMm(leastMm + extraMm(1, 9));
    structure.setCrossDeckBeamProfile(local.tee(12, 4 * local.spacingM()));
    structure.setCrossDeckGirderProfile(tee(28 * depthM, leastMm, 8 * depthM, leastMm + 5));
    structure.setHatchEndBeamDepthM(Sketch.round(0.4 + depthM / 45, 0.05));
    structure.setHatchEndBeamThicknessMm(leastMm + extraMm(2, 15));
    structure.setCoamingThicknessMm(leastMm + extraMm(2, 10));
    // The girders bring the hold's cargo to the stools.
    for (String member : List.of("centre girder", "girder *")) {
      Reinforcement girders = ShipFactory.eINSTANCE.createReinforcement();
      girders.setMember(member);
      girders.setLengthM(Sketch.round(3 * floorsM, 0.001));
      girders.setAddedThicknessMm(extraMm(2, 10));
      structure.getReinforcements().add(girders);
    }
    return structure;
  }

  /**
   * @param tankM the breadth of the widest cargo tank
   */
  TransverseStructure tanker(Ship ship, double tankM, double doubleBottomM, boolean crossTies) {
    double depthM = size.depthM();
    double leastMm = local.leastMm();
    TransverseStructure structure = common(ship, 3, doubleBottomM);
    structure.setFloorThicknessMm(leastMm + 2);
    structure.setWebFrameThicknessMm(leastMm + 1);
    structure.setWebFrameDepthM(Sketch.round(depthM / 10, 0.05));
    structure.setTankWebDepthM(Sketch.round(Math.max(local.spacingM(), depthM / 16), 0.05));
    structure.setWebFacePlate(flat(20 * depthM, leastMm + 12));
    structure.setBulkheadThicknessMm(local.plateMm(depthM));
    structure.setBulkheadStiffenerProfile(local.tee(0.7 * depthM, depthM / 4));
    structure.setStringerCount(3);
    structure.setStringerDepthM(Sketch.round(tankM / 6, 0.05));
    structure.setStringerThicknessMm(leastMm + 5);
    structure.setStringerFacePlate(flat(30 * tankM, leastMm + 20));
    if (crossTies) {
      structure.setCrossTieHeightM(Sketch.round(0.5 * depthM, 0.1));
      structure.setCrossTieDepthM(Sketch.round(depthM / 12, 0.05));
      structure.setCrossTieThicknessMm(leastMm + 5);
    }
    return structure;
  }

  private TransverseStructure common(Ship ship, double corrosionMm, double doubleBottomM) {
    TransverseStructure structure = ShipFactory.eINSTANCE.createTransverseStructure();
    structure.setMaterial(Grades.material(ship, Design.HULL_GRADE));
    structure.setCorrosionAdditionMm(corrosionMm);
    structure.setWebStiffenerProfile(local.flatBar());
    structure.setManholeHeightM(Sketch.round(Math.min(MANHOLE_M, doubleBottomM / 3), 0.05));
    structure.setManholeClearanceM(Sketch.round(size.depthM() / 6, 0.1));
    return structure;
  }

  /** Linear in the length, between a coaster and a Capesize ship. */
  private double extraMm(double at90Mm, double at285Mm) {
    return Sketch.round(at90Mm + (at285Mm - at90Mm) * (size.lengthM() - 90) / 195, 0.5);
  }

  private static Profile flat(double breadthMm, double thicknessMm) {
    return new Profile(Profile.Shape.FLAT_BAR, Sketch.round(breadthMm, 25), thicknessMm, 0, 0);
  }

  private static Profile tee(double heightMm, double webMm, double breadthMm, double flangeMm) {
    return new Profile(
        Profile.Shape.TEE,
        Sketch.round(heightMm, 25),
        webMm,
        Sketch.round(breadthMm, 25),
        flangeMm);
  }
}
