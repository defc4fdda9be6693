package org.hogsag.templates;

import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.ShipFactory;

/** The main dimensions from which a template is drawn: rule length, and scantling draught. */
public record Dimensions(
    double lengthM, double breadthM, double depthM, double draughtM, double blockCoefficient) {
  public Particulars toParticulars() {
    Particulars particulars = ShipFactory.eINSTANCE.createParticulars();
    particulars.setRuleLengthM(lengthM);
    particulars.setBreadthM(breadthM);
    particulars.setDepthM(depthM);
    particulars.setScantlingDraughtM(draughtM);
    particulars.setBlockCoefficient(blockCoefficient);
    return particulars;
  }
}
