package org.hogsag.templates;

import org.hogsag.model.Grades;
import org.hogsag.model.profile.Profile;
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
    structure.setFloorThicknessMm(leastMm + 3);
    structure.setWebFrameThicknessMm(leastMm + 2);
    structure.setTankWebDepthM(Sketch.round(Math.max(local.spacingM(), depthM / 20), 0.05));
    structure.setWebFacePlate(flat(100 + 6 * depthM, leastMm + 4));
    if (!doubleSide) {
      structure.setSideFrameProfile(tee(24 * depthM, leastMm + 2, 8 * depthM, leastMm + 9));
      structure.setFrameBracketLengthM(Sketch.round(depthM / 20, 0.05));
      structure.setFrameBracketDepthM(Sketch.round(depthM / 24, 0.05));
      structure.setFrameBracketThicknessMm(leastMm + 4);
    }
    double foldM = Sketch.round(Math.max(0.7, depthM / 21), 0.05);
    double pitchM = Sketch.round(0.6 + depthM / 35, 0.05);
    structure.setBulkheadThicknessMm(tightMm + 5);
    structure.setCorrugationSpacingM(pitchM);
    structure.setCorrugationDepthM(foldM);
    structure.setCorrugationFlangeM(Sketch.round(pitchM - Math.max(0.4, 0.46 * foldM), 0.05));
    structure.setLowerStoolHeightM(Sketch.round(0.17 * depthM, 0.1));
    structure.setLowerStoolBaseWidthM(Sketch.round(2 * floorsM, 0.001));
    structure.setLowerStoolTopWidthM(foldM);
    structure.setUpperStoolHeightM(Sketch.round(0.11 * depthM, 0.1));
    structure.setUpperStoolWidthM(Sketch.round(2 * foldM, 0.1));
    structure.setUpperStoolBottomWidthM(foldM);
    structure.setStoolThicknessMm(tightMm + 4);
    structure.setShelfThicknessMm(tightMm + 5);
    structure.setDiaphragmThicknessMm(leastMm + 3);
    structure.setStoolStiffenerProfile(local.tee(1.3 * depthM, 0.17 * depthM));
    structure.setBulkheadStiffenerProfile(local.tee(depthM, 0.16 * depthM));
    structure.setCrossDeckThicknessMm(leastMm + 1);
    structure.setCrossDeckBeamProfile(local.tee(6, 4 * local.spacingM()));
    structure.setCrossDeckGirderProfile(tee(28 * depthM, leastMm, 8 * depthM, leastMm + 5));
    structure.setHatchEndBeamDepthM(Sketch.round(0.4 + depthM / 45, 0.05));
    structure.setHatchEndBeamThicknessMm(leastMm + 2);
    structure.setCoamingThicknessMm(leastMm + 4);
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
