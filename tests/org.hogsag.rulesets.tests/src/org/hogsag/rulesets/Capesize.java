package org.hogsag.rulesets;

import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.MainDimensions;

/** L 280, B 45, D 24.5, C_B 0.85. The tests' values for it were worked apart from this code. */
final class Capesize {
  static final MainDimensions DIMENSIONS = new MainDimensions(280, 45, 24.5, 0.85);

  private Capesize() {}

  static Ship under(String ruleSet) {
    Ship ship = ShipFactory.eINSTANCE.createShip();
    ship.setRuleSet(ruleSet);
    Particulars particulars = ShipFactory.eINSTANCE.createParticulars();
    particulars.setShipType(ShipType.BULK_CARRIER);
    particulars.setRuleLengthM(280);
    particulars.setBreadthM(45);
    particulars.setDepthM(24.5);
    particulars.setBlockCoefficient(0.85);
    ship.setParticulars(particulars);
    return ship;
  }

  /** Adds a station whose sagging and negative values mirror the given ones. */
  static LimitStation limit(
      Ship ship, LimitCondition condition, double xM, double momentKNm, double shearKN) {
    LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
    station.setXM(xM);
    station.setHoggingKNm(momentKNm);
    station.setSaggingKNm(-momentKNm);
    station.setPositiveShearKN(shearKN);
    station.setNegativeShearKN(-shearKN);
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    limits.setCondition(condition);
    limits.getStations().add(station);
    ship.getStillWaterLimits().add(limits);
    return station;
  }
}
